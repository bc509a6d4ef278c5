title: How a single rotor whirls
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
family: single-rotor-whirl
statements:
  about: the whirl of a light shaft with one unbalanced disc at mid-span and light damping
  right:
    - {text: The critical speed is practically the natural frequency of transverse vibration., why: 'The unbalance acts as a transverse harmonic force at the running speed, so resonance occurs when that speed equals $\sqrt{k/m}$.', tag: a}
    - {text: 'Far above the critical speed, the centre of mass lies almost on the axis of the bearings.', why: 'At high speed the deflection becomes equal and opposite to the eccentricity, so the disc rotates about its centre of mass.', tag: b}
    - {text: 'At the critical speed, the deflection lags the unbalance by about 90°.', why: 'At the critical speed the elastic and inertia forces cancel, so the unbalanced force is opposed by damping alone, which is 90° from the deflection.', tag: c}
    - {text: Doubling the eccentricity doubles the radius of whirl at a given speed., why: 'The unbalanced force $me\omega^2$ is proportional to the eccentricity, and the deflection is proportional to that force.', tag: d}
    - {text: A vertical shaft has the same critical speed as an identical horizontal one., why: 'The critical speed is $\sqrt{k/m}$. The weight only adds a steady sag, and changes neither the stiffness nor the mass.', tag: e}
  wrong:
    - {text: The critical speed is the natural frequency of torsional vibration., why: 'Whirling bends the shaft and does not twist it, so the critical speed is the natural frequency of transverse vibration.', tag: a}
    - {text: 'Far above the critical speed, the deflection grows without limit.', why: 'The deflection is large only near the critical speed; far above it, its magnitude tends to the eccentricity.', tag: b}
    - {text: 'Well below the critical speed, the deflection is opposite to the unbalance.', why: 'At low speed the shaft deflects in the direction of the unbalanced force; the two are opposite only well above the critical speed.', tag: c}
    - {text: Doubling the eccentricity halves the critical speed., why: 'The critical speed $\sqrt{k/m}$ is independent of the eccentricity, which changes only the radius of whirl.', tag: d}
    - {text: A vertical shaft has no critical speed., why: 'Whirling is caused by unbalance and not by gravity, so a vertical shaft has the same critical speed, $\sqrt{k/m}$.', tag: e}
