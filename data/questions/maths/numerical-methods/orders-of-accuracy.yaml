title: Orders of accuracy of numerical methods
exams: [gate, ese]
difficulty: easy
level: recall
statements:
  about: numerical methods for smooth functions with a uniform step $h$
  right:
    - text: The central difference for a first derivative has an error of order $h^2$.
      why: The terms in $f''$ cancel between the two Taylor series.
    - text: Simpson's one-third rule integrates every cubic exactly.
      why: Its error depends on the fourth derivative.
    - text: Halving $h$ divides the error of the composite trapezoidal rule by about 4.
      why: The error is of order $h^2$.
    - text: The explicit Euler method has a global error of order $h$.
      why: An error of order $h^2$ is made in each of about $1/h$ steps.
    - text: The classical Runge–Kutta method has a global error of order $h^4$.
      why: Its error in one step is of order $h^5$.
  wrong:
    - text: The forward difference for a first derivative has an error of order $h^2$.
      why: Its leading error is $hf''/2$, of order $h$.
    - text: The trapezoidal rule integrates every quadratic exactly.
      why: It is exact only up to degree one.
    - text: Halving $h$ divides the error of the composite Simpson's one-third rule by about 8.
      why: The error is of order $h^4$, so the factor is 16.
    - text: Simpson's three-eighths rule integrates every quartic exactly.
      why: Like the one-third rule, it is exact only up to degree three.
    - text: Heun's method has a global error of order $h^3$.
      why: That is its error in one step; the global error is of order $h^2$.
solution: |
  A method is of order $p$ when its error is proportional to $h^p$ for small $h$. Over a fixed interval
  there are about $1/h$ steps, so the global error is one order lower than the error of one step.
