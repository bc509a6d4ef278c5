title: Notch sensitivity, as a formula
exams: [gate, rpsc]
difficulty: easy
level: recall
family: notch-sensitivity
text: >
  A notch has a theoretical stress concentration factor $K_t > 1$ and a fatigue stress concentration factor
  $K_f$. The notch sensitivity of the material is $q$.
pools:
  - prompt: In terms of the two factors, $q$ is given by
    right: ['$\dfrac{K_f - 1}{K_t - 1}$']
    wrong:
      - {text: '$\dfrac{K_t - 1}{K_f - 1}$', why: 'The ratio is inverted: the actual rise in stress, $K_f - 1$, belongs in the numerator.'}
      - {text: '$\dfrac{K_f}{K_t}$', why: 'It is the rises above the nominal stress that are compared, so 1 is taken from each factor.'}
      - {text: '$\dfrac{K_f + 1}{K_t + 1}$', why: 'The nominal stress is subtracted from each peak, not added to it.'}
      - {text: '$\dfrac{K_f - 1}{K_t}$', why: 'The theoretical rise in stress is $K_t - 1$ times the nominal stress.'}
      - {text: '$\dfrac{K_t - K_f}{K_t - 1}$', why: 'That is $1 - q$, which would be zero for a fully sensitive material.'}
  - prompt: The factor $K_f$ is given by
    right: ['$1 + q(K_t - 1)$']
    wrong:
      - {text: '$qK_t$', why: 'With $q = 0$ the notch has no effect, so $K_f$ must be 1, not 0.'}
      - {text: '$1 + qK_t$', why: 'With $q = 1$ the factor $K_f$ must equal $K_t$.'}
      - {text: '$q(K_t - 1)$', why: 'That is only the rise; the nominal stress adds 1.'}
      - {text: '$1 + q(K_t + 1)$', why: 'The theoretical rise is $K_t - 1$, not $K_t + 1$.'}
      - {text: '$1 + (K_t - 1)/q$', why: 'The sensitivity multiplies the theoretical rise; it does not divide it.'}
    solution: |
      Hence $K_f - 1 = q(K_t - 1)$, and $K_f = 1 + q(K_t - 1)$.
  - prompt: The factor $K_t$ is given by
    right: ['$1 + (K_f - 1)/q$']
    wrong:
      - {text: '$1 + q(K_f - 1)$', why: 'The two factors have changed places: it is $K_f$ that equals $1 + q(K_t - 1)$.'}
      - {text: '$K_f/q$', why: 'The sensitivity relates the rises $K_f - 1$ and $K_t - 1$, not the factors themselves.'}
      - {text: '$(K_f - 1)/q$', why: 'That is only $K_t - 1$; 1 must be added to it.'}
      - {text: '$1 + K_f/q$', why: 'The actual rise is $K_f - 1$, not $K_f$.'}
      - {text: '$(K_f + 1)/q - 1$', why: 'The nominal stress is subtracted from each peak, not added to it.'}
    solution: |
      Hence $K_t - 1 = (K_f - 1)/q$, and $K_t = 1 + (K_f - 1)/q$.
solution: |
  Notch sensitivity is the actual rise above the nominal stress in fatigue, divided by the rise that elastic
  theory predicts:
  $$q = \frac{K_f - 1}{K_t - 1}$$
