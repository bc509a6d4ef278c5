title: How free convection scales with height and temperature
exams: [gate, ese]
difficulty: easy
level: multi-step
family: vertical-plate-correlation
givens:
  factor: {of: [1.5, 2, 2.5, 3, 4, 5]}
text: >
  An isothermal vertical plate loses heat to a still fluid by free convection. The fluid's properties,
  including its expansion coefficient, may be taken as constant.
pools:
  - prompt: The boundary layer remains laminar. If the plate's height is multiplied by {{ factor }}, the mean heat transfer coefficient is multiplied by
    right: ['${{ factor }}^{-1/4}$']
    wrong:
      - {text: '${{ factor }}^{3/4}$', why: 'That is the change in Nu; $h$ is $\mathrm{Nu}\,k/H$.'}
      - {text: '${{ factor }}^{1/4}$', why: 'Ra goes as $H^3$, and Nu must be divided by $H$.'}
      - {text: '${{ factor }}^{-1/2}$', why: That holds for laminar forced flow along a plate.}
      - {text: '${{ factor }}^{-3/4}$', why: 'Ra goes as $H^3$, not as $H$.'}
      - {text: '$1$', why: 'The height cancels with the exponent 1/3, not with 1/4.'}
    solution: 'In laminar free convection $\mathrm{Nu} \propto \mathrm{Ra}^{1/4}$. Since $\mathrm{Ra} \propto H^3$ for a height $H$, $h = \mathrm{Nu}\,k/H \propto H^{3/4}/H = H^{-1/4}$.'
  - prompt: The boundary layer remains laminar. If the plate's excess temperature over the fluid is multiplied by {{ factor }}, the rate of heat loss is multiplied by
    right: ['${{ factor }}^{5/4}$']
    wrong:
      - {text: '${{ factor }}$', why: The coefficient also rises with the temperature difference.}
      - {text: '${{ factor }}^{1/4}$', why: That is the change in the coefficient alone.}
      - {text: '${{ factor }}^{4/3}$', why: That holds in turbulent flow.}
      - {text: '${{ factor }}^{3/4}$', why: 'The coefficient rises as $\Delta T^{1/4}$; it does not fall.'}
      - {text: '${{ factor }}^{7/4}$', why: 'Ra holds the cube of the height, but the first power of $\Delta T$.'}
    solution: 'In laminar free convection $\mathrm{Nu} \propto \mathrm{Ra}^{1/4}$. Since $\mathrm{Ra} \propto \Delta T$, $h \propto \Delta T^{1/4}$ and $Q = hA\,\Delta T \propto \Delta T^{5/4}$.'
  - prompt: The boundary layer remains laminar. If the plate's height is multiplied by {{ factor }} at the same width and temperature, the rate of heat loss is multiplied by
    right: ['${{ factor }}^{3/4}$']
    wrong:
      - {text: '${{ factor }}$', why: The mean coefficient falls as the plate gets taller.}
      - {text: '${{ factor }}^{-1/4}$', why: That is the change in the coefficient; the area grows too.}
      - {text: '${{ factor }}^{7/4}$', why: 'The coefficient goes as $\mathrm{Nu}/H$, not as Nu.'}
      - {text: '${{ factor }}^{1/4}$', why: 'Ra goes as $H^3$, not as $H$.'}
      - {text: '${{ factor }}^{1/2}$', why: That holds for laminar forced flow along a plate.}
    solution: 'In laminar free convection $\mathrm{Nu} \propto \mathrm{Ra}^{1/4}$. Since $\mathrm{Ra} \propto H^3$ for a height $H$, $h = \mathrm{Nu}\,k/H \propto H^{-1/4}$. The area goes as $H$, so $Q \propto H^{3/4}$.'
  - prompt: The boundary layer is turbulent over practically the whole plate. If the plate's height is multiplied by {{ factor }}, the mean heat transfer coefficient is multiplied by
    right: ['$1$']
    wrong:
      - {text: '${{ factor }}$', why: 'That is the change in Nu; $h$ is $\mathrm{Nu}\,k/H$.'}
      - {text: '${{ factor }}^{1/3}$', why: 'Ra goes as $H^3$, and Nu must be divided by $H$.'}
      - {text: '${{ factor }}^{-1/4}$', why: That holds in laminar flow.}
      - {text: '${{ factor }}^{-2/3}$', why: 'Ra goes as $H^3$, not as $H$.'}
      - {text: '${{ factor }}^{-1/5}$', why: That holds for turbulent forced flow along a plate.}
    solution: 'In turbulent free convection $\mathrm{Nu} \propto \mathrm{Ra}^{1/3}$. Since $\mathrm{Ra} \propto H^3$ for a height $H$, $\mathrm{Nu} \propto H$, and $h = \mathrm{Nu}\,k/H$ does not depend on the height.'
