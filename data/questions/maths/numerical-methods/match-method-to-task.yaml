title: Match numerical methods with their descriptions
exams: [gate, ese]
difficulty: easy
level: recall
text: Match each numerical method with its description.
pairs:
  headings: [Method, Description]
  of:
    - - Newton–Raphson method
      - Finds a root by following the tangent to the curve
      - 'The tangent at the current estimate meets the axis at $x - f(x)/f''(x)$, which is the next estimate.'
    - - Bisection method
      - Finds a root by repeatedly halving an interval
      - 'A continuous function that changes sign has a root in the interval, and the half in which the sign changes is kept.'
    - - Secant method
      - Finds a root from a chord through two iterates
      - 'The secant through the last two points replaces the tangent, so no derivative is needed.'
    - - Trapezoidal rule
      - Finds an area by fitting straight lines
      - 'Each strip is replaced by a trapezium, of area $h(y_0 + y_1)/2$.'
    - - Simpson's one-third rule
      - Finds an area by fitting parabolas
      - 'The parabola through three ordinates has the area $h(y_0 + 4y_1 + y_2)/3$ over two strips.'
    - - Classical Runge–Kutta method
      - Solves an ODE with four slopes in each step
      - 'Each step uses the weighted mean slope $(k_1 + 2k_2 + 2k_3 + k_4)/6$.'
    - - Forward Euler method
      - Solves an ODE with one slope in each step
      - 'Each step uses only the slope at its start, $y_{n+1} = y_n + hf(x_n, y_n)$.'
    - - Gauss–Seidel method
      - Solves a linear system by iteration
      - 'Each equation is solved in turn for one unknown, using the latest values of the others, until the values converge.'
    - - Power method
      - Finds the dominant eigenvalue of a matrix
      - 'Repeated multiplication by the matrix turns a trial vector towards the eigenvector of the dominant eigenvalue.'
