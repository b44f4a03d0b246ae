# Every name here has since gained a meaning of its own.
format: 1
equations:
  t: pi - e^2*t + ln*tan
  x: t*sinh - x/log10 + kaplan_yorke*heteroclinic
  eigen_re_1: -lag_t_x*eigen_re_1 + eigenvalue_imag_1
parameters: {pi: 10, e: 0.8, ln: 2, tan: 0.5, sinh: 0.1, log10: 4, kaplan_yorke: 2, heteroclinic: 0.25, lag_t_x: 1, eigenvalue_imag_1: 3}
start: {t: 1, x: 2, eigen_re_1: 0}
