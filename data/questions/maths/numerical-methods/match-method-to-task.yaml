title: Match numerical methods with their descriptions
exams: [gate, ese]
difficulty: easy
level: recall
text: Match each numerical method with its description.
pairs:
  headings: [Method, Description]
  of:
    - [Newton–Raphson method, Finds a root by following the tangent to the curve]
    - [Bisection method, Finds a root by halving an interval with a change of sign]
    - [Secant method, Finds a root from the line through the last two iterates]
    - [Trapezoidal rule, Finds an area by joining ordinates with straight lines]
    - [Simpson's one-third rule, Finds an area by fitting a parabola to three ordinates at a time]
    - [Classical Runge–Kutta method, Advances an initial-value problem with four slopes in each step]
    - [Forward Euler method, Advances an initial-value problem with one slope in each step]
    - [Gauss–Seidel method, Solves a system of linear equations by repeated sweeps]
    - [Power method, Finds the eigenvalue of greatest modulus of a matrix]
solution: |
  A numerical method replaces a problem by a simple step that is repeated. Identify first the kind of problem that
  the method solves, and then the approximation made in each step.
