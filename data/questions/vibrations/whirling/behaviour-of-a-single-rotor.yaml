title: How a single rotor whirls
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
family: single-rotor-whirl
statements:
  about: the whirl of a light shaft with one unbalanced disc at mid-span and light damping
  right:
    - {text: The critical speed is practically the natural frequency of transverse vibration., why: The unbalance is a harmonic force at the running speed., tag: a}
    - {text: 'Far above the critical speed, the centre of mass lies almost on the axis of the bearings.', why: 'The deflection tends to the eccentricity, in the opposite direction.', tag: b}
    - {text: 'At the critical speed, the deflection lags the unbalance by about 90°.', why: The unbalance then works against damping alone., tag: c}
    - {text: Doubling the eccentricity doubles the radius of whirl at a given speed., why: The system is linear., tag: d}
    - {text: A vertical shaft has the same critical speed as an identical horizontal one., why: Only stiffness and mass matter., tag: e}
  wrong:
    - {text: The critical speed is the natural frequency of torsional vibration., why: Whirl bends the shaft., tag: a}
    - {text: 'Far above the critical speed, the deflection grows without limit.', why: It tends to the eccentricity., tag: b}
    - {text: 'Well below the critical speed, the deflection is opposite to the unbalance.', why: The two are then nearly in phase., tag: c}
    - {text: Doubling the eccentricity halves the critical speed., why: The eccentricity changes only the amplitude., tag: d}
    - {text: A vertical shaft has no critical speed., why: Gravity plays no part in it., tag: e}
solution: |
  The radius of whirl is $er^2/\sqrt{(1 - r^2)^2 + (2\zeta r)^2}$, where $r$ is the speed over $\sqrt{k/m}$. Its lag
  behind the unbalance goes from 0° through 90° at $r = 1$ towards 180°.
