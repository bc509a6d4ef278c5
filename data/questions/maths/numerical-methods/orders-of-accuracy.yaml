title: Orders of accuracy of numerical methods
exams: [gate, ese]
difficulty: easy
level: recall
statements:
  about: numerical methods for smooth functions with a uniform step $h$
  right:
    - text: The central difference for a first derivative has an error of order $h^2$.
      why: On subtracting the Taylor series of $f(x - h)$ from that of $f(x + h)$, the terms in $f''$ cancel, leaving an error of $h^2f'''/6$ in the derivative.
    - text: Simpson's one-third rule integrates every cubic exactly.
      why: Its error is proportional to the fourth derivative, which is zero for a cubic.
    - text: Halving $h$ divides the error of the composite trapezoidal rule by about 4.
      why: The error is proportional to $h^2$, so halving $h$ multiplies it by 1/4.
    - text: The explicit Euler method has a global error of order $h$.
      why: An error of order $h^2$ is made in each step, and the number of steps is proportional to $1/h$, so the total is of order $h$.
    - text: The classical Runge–Kutta method has a global error of order $h^4$.
      why: Its error in one step is of order $h^5$, and the number of steps is proportional to $1/h$, so the total is of order $h^4$.
  wrong:
    - text: The forward difference for a first derivative has an error of order $h^2$.
      why: Its leading error is $hf''/2$, of order $h$.
    - text: The trapezoidal rule integrates every quadratic exactly.
      why: It replaces the curve by straight lines, so it is exact only up to degree one.
    - text: Halving $h$ divides the error of the composite Simpson's one-third rule by about 8.
      why: The error is of order $h^4$, so the factor is 16.
    - text: Simpson's three-eighths rule integrates every quartic exactly.
      why: Like the one-third rule, it is exact only up to degree three.
    - text: Heun's method has a global error of order $h^3$.
      why: That is its error in one step; the global error is of order $h^2$.
solution: |
  The accuracy of a method is decided by the first term of the Taylor series that it does not reproduce.
