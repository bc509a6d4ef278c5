title: Order, degree and linearity of a differential equation
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  a: {from: 2, to: 9, step: 1, exact: true}
pools:
  - prompt: |
      The order and the degree of
      $\left(\dfrac{d^2y}{dx^2}\right)^3 + {{ a }}\left(\dfrac{dy}{dx}\right)^4 + y = 0$ are, respectively,
    right:
      - text: 2 and 3
    wrong:
      - text: 3 and 2
        why: The order and the degree are interchanged.
      - text: 2 and 4
        why: The degree is the power of the highest derivative, not the highest power present.
      - text: 1 and 4
        why: The order is that of the highest derivative, whatever the powers.
    solution: The order is that of the highest derivative, 2. The degree is the power of that derivative, 3.
  - prompt: |
      The order and the degree of
      $\dfrac{d^3y}{dx^3} = {{ a }}\left[1 + \left(\dfrac{dy}{dx}\right)^2\right]^{3/2}$ are, respectively,
    right:
      - text: 3 and 2
    wrong:
      - text: 3 and 1
        why: The fractional power must be cleared before the degree is read.
      - text: 3 and 3
        why: The power 3 belongs to the bracket, not to the highest derivative.
      - text: 2 and 3
        why: The order and the degree are interchanged.
    solution: |
      The degree is the power of the highest derivative after fractional powers have been cleared. Squaring both sides gives
      $(y''')^2 = {{ a }}^2[1 + (y')^2]^3$. The highest derivative is the third and its power is 2, so the order is 3 and the degree is 2.
  - prompt: Which one of the following differential equations is linear?
    right:
      - text: $x^2y'' + {{ a }}xy' + y = \sin x$
      - text: $y'' + e^xy = {{ a }}x^3$
    wrong:
      - text: $y'' + {{ a }}yy' = x$
        why: It contains the product of $y$ and its derivative, so it is nonlinear.
      - text: $y'' + {{ a }}\sin y = 0$
        why: The sine is a nonlinear function of $y$.
      - text: $(y')^2 + {{ a }}y = \cos x$
        why: The derivative $y'$ is squared, so it is nonlinear.
      - text: $x^2y'' + {{ a }}xy' + y^2 = e^x + 1$
        why: The dependent variable $y$ is squared, so it is nonlinear.
    solution: |
      In a linear equation, $y$ and its derivatives appear only to the first power and are not multiplied
      together. The coefficients may be any functions of $x$.
