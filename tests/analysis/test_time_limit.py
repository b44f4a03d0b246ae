import time

import pytest

from ecorepro.analysis.time_limit import OutOfTime, time_limit


def work(seconds):
    end = time.process_time() + seconds
    while time.process_time() < end:
        sum(range(10_000))


@pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")
def test_a_limit_that_expires_inside_a_finaliser_still_stops_the_work():
    class SlowToDelete:
        def __del__(self):
            work(30)

    with pytest.raises(OutOfTime), time_limit(0.05):
        SlowToDelete()
        work(30)
