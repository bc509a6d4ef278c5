title: Facts of calculus, differential equations and transforms
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  What is the limit of $(1 + 1/n)^n$ as $n \to \infty$?:
    $e$: Its logarithm is $n\ln(1 + 1/n)$. For large $n$, $\ln(1 + 1/n) \approx 1/n$, so the logarithm tends to 1 and the expression to $e$.
    $1$: The base tends to 1, but the power grows without limit.
    $0$: The base exceeds 1, so every power of it exceeds 1 and the limit cannot be 0.
    $\infty$: The exponent grows, but the base falls towards 1; the expression always stays below 3.
  If $f'(a) = 0$ and $f''(a) < 0$, what does $f$ have at $x = a$?:
    A local maximum: A negative second derivative means that the slope is falling. It passes from positive through zero to negative, so the curve peaks.
    A local minimum: That needs a positive second derivative.
    A point of inflection: That needs the second derivative to change sign.
    A discontinuity: A differentiable function is continuous.
  What is the integral of a continuous odd function from $-a$ to $a$?:
    Always zero: For an odd function $f(-x) = -f(x)$, so the areas on the two sides of the origin are equal and opposite, and cancel.
    Twice its integral from 0 to $a$: That holds for an even function.
    Half its integral from 0 to $a$: The negative half cancels all of the positive half.
    Always positive: The two halves have opposite signs.
  For which values of $p$ does the series $\sum 1/n^p$ converge?:
    $p > 1$: By the integral test, the series converges if and only if $\int_1^\infty x^{-p}\,dx$ is finite, which needs $p > 1$.
    $p \ge 1$: For $p = 1$ it is the harmonic series, which diverges.
    $p > 0$: The terms tend to zero for any $p > 0$, but that is not sufficient; the series diverges for $p = 1$.
    $p < 1$: It diverges for all these values.
  What is an integrating factor of $dy/dx + P(x)\,y = Q(x)$?:
    $e^{\int P\,dx}$: An integrating factor $\mu$ makes the left side, $\mu y' + \mu P y$, equal to $(\mu y)' = \mu y' + \mu' y$. This needs $d\mu/\mu = P\,dx$, so $\ln\mu = \int P\,dx$ and $\mu = e^{\int P\,dx}$.
    $e^{\int Q\,dx}$: The factor depends on $P$, the coefficient of $y$, and not on the right side $Q$.
    $e^{-\int P\,dx}$: That is a solution of $y' + Py = 0$; the integrating factor is its reciprocal.
    $\int P\,dx$: That is the logarithm of the integrating factor; its exponential must be taken.
  How many arbitrary constants are in the general solution of a third-order ordinary differential equation?:
    Three: Undoing a third derivative takes three integrations, and each brings one arbitrary constant, so their number equals the order.
    Two: That holds for the second order.
    One: That holds for the first order.
    Four: The number of constants does not exceed the order.
  What is the Laplace transform of a unit impulse at $t = 0$?:
    $1$: The transform is $\int_0^\infty \delta(t)e^{-st}\,dt$. The impulse selects the value of $e^{-st}$ at $t = 0$, which is 1.
    $1/s$: That is the transform of a unit step.
    $1/s^2$: That is the transform of a unit ramp.
    $s$: That is the transform of the derivative of an impulse.
  What is a vector field with zero divergence everywhere called?:
    Solenoidal: Divergence is the net outflow per unit volume. A field with no sources or sinks, like the magnetic field of a solenoid, is called solenoidal.
    Irrotational: That means zero curl.
    Conservative: That means it is the gradient of a potential.
    Uniform: A field can vary and still have zero divergence.
  Which theorem relates the flux through a closed surface to an integral over the volume inside?:
    Gauss's theorem: The outward flux equals the volume integral of the divergence.
    Stokes' theorem: It relates a line integral to a surface integral.
    Rolle's theorem: It concerns a point of zero slope.
    Taylor's theorem: It expands a function in powers.
  At a jump, to what value does the Fourier series of a piecewise smooth function converge?:
    The mean of the two limits: By Dirichlet's theorem, the series converges to $[f(x^-) + f(x^+)]/2$, because its partial sums weight the two sides of a point equally.
    The limit from the left side: The series weights the left and right limits equally, so it converges to their mean, not to one of them.
    The limit from the right side: The series weights the left and right limits equally, so it converges to their mean, not to one of them.
    The mean over a whole period: That is the constant term of the series.
