title: Thermal diffusivity and its meaning
exams: [rpsc, ese]
difficulty: easy
level: recall
marks: 2
text: Define thermal diffusivity. What does a high value of it indicate about a material?
points:
  - of:
      - text: It is the thermal conductivity divided by the product of density and specific heat,
          $\alpha = k/(\rho c)$.
        terms:
          - conductivity | conducted | conduction | k
          - ratio | divided | over | upon | per | k/ρ | k/ρc | k/ρcp | k/rho | k/pc | k/pcp |
            conductivity/density
          - density | ρ | ρc | ρcp | rho | pc | pcp | capacity | heat stored | storage
      - text: A change of temperature spreads through the material quickly.
        terms:
          - heat | temperature | equilibrium
          - quick | quicker | fast | faster | rapid | sooner | less time | short time |
            shorter time
solution: |
  **Thermal diffusivity** is the thermal conductivity divided by the product of density and specific
  heat: $\alpha = k/(\rho c)$, in m²/s.

  A material with a high value conducts much heat compared with what it stores, so a change of
  temperature spreads through it quickly.
