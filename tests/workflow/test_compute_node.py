from collections import Counter

import pytest
from scenario import LAUNCH, numbers

pytestmark = pytest.mark.slow


READ_ONLY = """
for folder in project papers; do mount --bind $folder $folder; mount -o remount,ro,bind $folder; done
mkdir home; mount -t tmpfs -o ro none home
HOME=$PWD/home/nobody taskset --cpu-list "$(awk '/Cpus_allowed_list/ {print $2+0}' /proc/self/status)" "$@"
"""


def test_no_network_display_or_home_a_read_only_install_and_one_cpu(fresh, undisturbed, isolated):
    """Four jobs also race to compile the same kernels into a cold cache."""
    fresh.use_own_code()
    for name in ("DISPLAY", "ECOREPRO_CACHE", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "MPLCONFIGDIR"):
        fresh.environment.pop(name, None)
    fresh.run("threads=2", "--cores", "8", launch=(*isolated, READ_ONLY, "sh", *LAUNCH))
    assert numbers(fresh.results) == numbers(undisturbed.results)
    cached = Counter(path.name.partition("-")[0] for path in fresh.results.glob("work/cache/*/*.bin"))
    assert cached == {"driver": 1, "model": 2, "dop853": 6, "rk4": 2}
    assert all("threads 1\n" in log.read_text() for log in fresh.results.glob("logs/**/*.log"))
