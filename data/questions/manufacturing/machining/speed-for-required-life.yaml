title: Cutting speed for a required tool life
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: taylor-life
givens:
  slow: {from: 60, to: 120, step: 10, unit: m/min}
  gain: {of: [1.3, 1.4, 1.5]}
  fast: {formula: slow * gain, step: 5, unit: m/min}
  long_life: {of: [48, 60, 72], unit: min}
  short_life: {of: [10, 12, 15], unit: min}
  wanted: {of: [120, 150, 180], unit: min}
let:
  exponent: ln(fast / slow) / ln(long_life / short_life)
  speed: {formula: slow * (long_life / wanted)^exponent, unit: m/min}
text: >
  At a fixed feed and depth of cut, the life of a tool is {{ long_life }} at {{ slow }} and {{ short_life }} at {{ fast }}. Taylor's tool life equation applies.
ask:
  speed:
    prompt: The cutting speed for a life of {{ wanted }}
    unit: m/min
    decimals: 1
    slips:
      - {value: slow * (wanted / long_life)^exponent, why: The ratio of the lives has been inverted; a longer life needs a lower speed.}
      - {value: slow * long_life / wanted, why: Speed is not inversely proportional to life.}
      - {value: fast * (wanted / long_life)^exponent, why: 'The ratio of the lives is inverted, and the speed is taken from the other test.'}
      - {value: slow * sqrt(long_life / wanted), why: 'This assumes $n = 0.5$, instead of finding $n$ from the two tests.'}
      - {value: fast * (long_life / wanted)^exponent, why: The speed of one test has been paired with the life of the other.}
      - {value: slow * (short_life / wanted)^exponent, why: 'The lower test speed has been paired with the shorter life, which belongs to the higher speed.'}
solution: |
  By Taylor's equation, $V_1T_1^n = V_2T_2^n$ for the two tests. Taking logarithms,

  $$n = \frac{\ln(V_2/V_1)}{\ln(T_1/T_2)} = \frac{\ln({{ fast|num }}/{{ slow|num }})}{\ln({{ long_life|num }}/{{ short_life|num }})} = {{ exponent }}$$
  ---
  For the required life $T$, $V = V_1(T_1/T)^n = {{ slow|num }}({{ long_life|num }}/{{ wanted|num }})^{ {{ exponent }} } = {{ speed }}$.
examples:
  - source: A straight line fitted to the logarithms.
    givens: {slow: 100 m/min, fast: 140 m/min, long_life: 60 min, short_life: 12 min, wanted: 150 min}
    answers: {speed: 82.56688 m/min}
