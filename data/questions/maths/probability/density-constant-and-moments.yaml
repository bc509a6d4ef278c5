title: Tail probability from a drawn density
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  peak: {from: 2, to: 8, step: 1, exact: true}
  end: {from: 8, to: 16, step: 1, exact: true}
  cut: {from: 3, to: 12, step: 1, exact: true}
let:
  height: 2 / end
  level: height * (end - cut) / (end - peak)
  value: level * (end - cut) / 2
require:
  - cut > peak
  - end - cut >= 2
  - peak >= 0.15 * end
text: A random variable $X$ has the probability density function shown, which is zero elsewhere.
figure: maths.sketches.triangular_density
ask:
  value:
    prompt: The probability $P(X > {{ cut }})$
    decimals: 3
    tolerance: 1 %
    options_between: ['0', '1']
    slips:
      - value: 1 - value
        why: That is the probability that $X$ is less than {{ cut }}.
      - value: (end - cut) / end
        why: That treats the density as uniform from 0 to {{ end }}; it is triangular.
      - value: level
        why: That is the density at the point, not the area beyond it.
      - value: ((end - cut) / (end - peak))^2
        why: That divides by the area to the right of the peak only; the total area is 1.
      - value: value / 2
        why: That takes the peak height as $1/{{ end }}$; a triangle of unit area needs $2/{{ end }}$.
solution: |
  The total area under a density is 1, so the peak height $h$ satisfies $\tfrac{1}{2} \times {{ end }} \times h = 1$, and
  $h = 2/{{ end }} = {{ height }}$. By similar triangles,
  $f({{ cut }}) = {{ height }} \times ({{ end }} - {{ cut }})/({{ end }} - {{ peak }}) = {{ level }}$. The probability is the area
  of the triangle to the right of $x = {{ cut }}$:

  $$\tfrac{1}{2} \times ({{ end }} - {{ cut }}) \times {{ level }} = {{ value }}$$
examples:
  - source: scipy.stats.triang.
    givens: {peak: 3, end: 12, cut: 7}
    answers: {value: 0.2314815}
