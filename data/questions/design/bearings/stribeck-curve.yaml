title: Friction curve of a journal bearing
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
text: A journal bearing runs at a speed $N$ and a mean pressure $p$, with oil of viscosity $\mu$.
pools:
  - prompt: Which plot shows its coefficient of friction $f$, from starting to full-film running?
    right:
      - {variant: dip}
    wrong:
      - {variant: hump, why: 'Friction is a minimum, not a maximum, where the full film forms.'}
      - {variant: falling, why: 'In a full film, viscous drag makes friction rise again.'}
      - {variant: rising, why: Petroff's line holds only for a full film; friction is high at starting.}
    figure: design.plots.friction_curve_option
solution: |
  At low $\mu N/p$ the surfaces touch (boundary lubrication) and friction is high. It falls steeply through the mixed regime to a minimum, and then rises slowly with the viscous drag of the full film.
