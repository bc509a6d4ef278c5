title: Declination and length of the day
exams: [ese]
difficulty: medium
level: multi-step
givens:
  phi: {from: 26, to: 34, step: 1, unit: degree}
  n: {from: 130, to: 210, step: 3}
let:
  delta: {formula: (23.45 degree) * sin((360 degree) * (284 + n) / 365), unit: degree}
  zenith: {formula: phi - delta, unit: degree}
  omega_s: {formula: acos(-tan(phi) * tan(delta)), unit: degree}
  day: {formula: (24 h) * omega_s / (180 degree), unit: h}
text: A site is at a latitude of {{ phi }} north. Consider day $n = {{ n }}$ of the year, and take the declination as $\delta =
  23.45° \sin[360°(284 + n)/365]$. Neglect refraction.
ask:
  delta:
    prompt: The declination
    unit: degree
    decimals: 1
    marks: 2
  zenith:
    prompt: The zenith angle at noon
    unit: degree
    decimals: 2
    tolerance: 0.2
    marks: 2
    follows: phi - delta
  omega_s:
    prompt: The sunset hour angle
    unit: degree
    decimals: 1
    marks: 2
    follows: acos(-tan(phi) * tan(delta))
  day:
    prompt: The length of the day
    unit: h
    decimals: 1
    tolerance: 0.1
    options_between: [0 h, 24 h]
    marks: 2
    follows: (24 h) * omega_s / (180 degree)
    slips:
      - value: (24 h) - day
        why: This is the length of the night, which results from dropping the minus sign in $\cos\omega_s = -\tan\phi\tan\delta$.
      - value: day / 2
        why: This is the time from noon to sunset; the day is twice as long.
      - value: (12 h)
        why: The day is 12 hours long only at an equinox or on the equator.
      - value: (24 h) * acos(-tan((90 degree) - phi) * tan(delta)) / (180 degree)
        why: That uses the colatitude in place of the latitude.
parts:
  - prompt: Calculate the declination and the sun's zenith angle at solar noon.
    asks: [delta, zenith]
  - prompt: Determine the sunset hour angle and the length of the day.
    asks: [omega_s, day]
solution: |
  The declination on this day is

  $$\delta = 23.45°\,\sin \left(\frac{360°\,(284 + n)}{365}\right) = 23.45° \times \sin \left(\frac{360° \times (284 + {{ n }})}{365}\right) = {{ delta }}$$
  ---
  At solar noon the sun is on the meridian and overhead at the latitude $\delta$, so at the latitude $\phi$ its zenith angle is

  $$\theta_z = \phi - \delta = {{ phi }} - {{ delta }} = {{ zenith }}$$
  ---
  At the latitude $\phi$ and hour angle $\omega$, the zenith angle is given by $\cos\theta_z = \sin\phi\sin\delta + \cos\phi\cos\delta\cos\omega$. At sunset $\theta_z = 90°$, so $\cos\omega_s = -\tan\phi\tan\delta$.

  $$\omega_s = \cos^{-1} (-\tan {{ phi }} \times \tan {{ delta }}) = {{ omega_s }}$$
  ---
  The earth turns 15° in an hour, and the day spans twice that hour angle.

  $$t_d = \frac{2\,\omega_s}{15°} = \frac{2 \times {{ omega_s }} }{15°} = {{ day }}$$
examples:
  - source: Root finding on the scalar product of the sun's direction and the vertical.
    givens: {phi: 33 degree, n: 208}
    answers: {delta: 19.148 degree, zenith: 13.852 degree, omega_s: 103.03 degree, day: 13.738 h}
