title: Proof resilience and modulus of resilience
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: resilience-defined
text: Distinguish between the proof resilience of a bar and the modulus of resilience of its material.
points:
  - of:
      - text: Proof resilience is the maximum strain energy that the bar can store without passing its elastic limit.
        terms: [energy, elastic limit | yield | permanent]
      - text: The modulus of resilience is that energy per unit volume, $\sigma_e^2/(2E)$.
        terms: [unit volume | per volume]
solution: >
  Proof resilience is the strain energy stored in a bar stressed to its elastic limit $\sigma_e$. In
  uniform tension it is $\sigma_e^2 V/(2E)$, so it depends on the bar's volume $V$. The modulus of
  resilience is that energy per unit volume, $\sigma_e^2/(2E)$, and is a property of the material.
