title: Analytic functions and the Cauchy–Riemann equations
exams: [gate, ese]
difficulty: medium
level: direct
text: |
  Let $z = x + iy$ and $f(z) = u(x, y) + iv(x, y)$, where $x$, $y$, $u$ and $v$ are real. Subscripts
  denote partial derivatives, and an entire function is one that is analytic in the whole plane.
statements:
  right:
    - text: If $f$ is entire, then $u_x = v_y$ and $u_y = -v_x$.
      why: The derivatives along $x$ and along $y$ must agree, so $u_x + iv_x = v_y - iu_y$. Equating real and imaginary parts gives these, the Cauchy–Riemann equations.
      tag: equations
    - text: If $f$ is entire, then $u_{xx} + u_{yy} = 0$.
      why: The Cauchy–Riemann equations give $u_{xx} = v_{yx}$ and $u_{yy} = -v_{xy}$, whose sum is zero.
      tag: harmonic
    - text: If $f$ is entire, then $f'(z) = u_x + iv_x$.
      why: The derivative is the same in every direction, so it may be taken along $x$.
      tag: derivative
    - text: If $f$ is entire and takes only real values, it is a constant.
      why: With $v = 0$, the Cauchy–Riemann equations give $u_x = u_y = 0$.
      tag: real
    - text: $f(z) = e^x(\cos y + i\sin y)$ is entire.
      why: It is $e^z$. Here $u_x = v_y = e^x\cos y$ and $u_y = -v_x = -e^x\sin y$, so the Cauchy–Riemann equations hold everywhere.
      tag: exponential
    - text: $f(z) = x^2 - y^2 + 2ixy$ is entire.
      why: It is $z^2$. Here $u_x = v_y = 2x$ and $u_y = -v_x = -2y$, so the Cauchy–Riemann equations hold everywhere.
      tag: square
    - text: If $f$ is entire, its integral round any closed contour is zero.
      why: By Cauchy's integral theorem, the integral is zero when the function is analytic on and inside the contour, as an entire function always is.
      tag: contour
  wrong:
    - text: If $f$ is entire, then $u_x = -v_y$ and $u_y = v_x$.
      why: 'The minus sign belongs to the other equation: $u_x = v_y$ and $u_y = -v_x$.'
      tag: equations
    - text: If $u$ and $v$ both satisfy Laplace's equation, then $f$ is entire.
      why: 'They must be conjugates too: $u = x$ and $v = -y$ are harmonic, but $\bar{z}$ is not analytic.'
      tag: [harmonic, conjugate]
    - text: If $f$ is entire, then $f'(z) = u_y + iv_y$.
      why: A step along $y$ is $i\,dy$, so $f'(z) = v_y - iu_y$.
      tag: derivative
    - text: $f(z) = x^2 + y^2$ is entire.
      why: Here $u_x = 2x$, $u_y = 2y$ and $v = 0$, so the Cauchy–Riemann equations hold only at the origin.
      tag: [real, square]
    - text: $f(z) = e^x(\cos y - i\sin y)$ is entire.
      why: Here $u_x = e^x\cos y$ but $v_y = -e^x\cos y$, so the Cauchy–Riemann equation $u_x = v_y$ fails.
      tag: exponential
    - text: $f(z) = x - iy$ is entire.
      why: Here $u_x = 1$ but $v_y = -1$, so the Cauchy–Riemann equation $u_x = v_y$ fails.
      tag: conjugate
    - text: The modulus of $\sin z$ is at most 1 throughout the complex plane.
      why: On the imaginary axis it is $|\sinh y|$, which has no bound.
      tag: bounded
solution: |
  A function is entire when $u$ and $v$ have continuous partial derivatives that satisfy the Cauchy–Riemann equations everywhere.
