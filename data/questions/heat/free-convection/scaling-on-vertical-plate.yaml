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
      - {text: '${{ factor }}^{1/4}$', why: 'This applies the exponent of Ra directly to the height; Ra varies as $H^3$, and Nu must be divided by $H$.'}
      - {text: '${{ factor }}^{-1/2}$', why: That holds for laminar forced flow along a plate.}
      - {text: '${{ factor }}^{-3/4}$', why: This takes Ra as proportional to the height $H$; it varies as $H^3$.}
      - {text: '$1$', why: 'The coefficient is independent of the height only in turbulent flow, where $\mathrm{Nu} \propto \mathrm{Ra}^{1/3}$.'}
    solution: 'In laminar free convection $\mathrm{Nu} \propto \mathrm{Ra}^{1/4}$. Since $\mathrm{Ra} \propto H^3$ for a height $H$, $h = \mathrm{Nu}\,k/H \propto H^{3/4}/H = H^{-1/4}$.'
  - prompt: The boundary layer remains laminar. If the plate's excess temperature over the fluid is multiplied by {{ factor }}, the rate of heat loss is multiplied by
    right: ['${{ factor }}^{5/4}$']
    wrong:
      - {text: '${{ factor }}$', why: 'This keeps the coefficient constant; it rises as $\Delta T^{1/4}$.'}
      - {text: '${{ factor }}^{1/4}$', why: 'This is the change in $h$ alone; the heat loss is $hA\,\Delta T$.'}
      - {text: '${{ factor }}^{4/3}$', why: 'This holds in turbulent flow, where $h \propto \Delta T^{1/3}$.'}
      - {text: '${{ factor }}^{3/4}$', why: 'The coefficient rises as $\Delta T^{1/4}$; it does not fall.'}
      - {text: '${{ factor }}^{7/4}$', why: This takes Ra as proportional to $\Delta T^3$; only the height is cubed.}
    solution: 'In laminar free convection $\mathrm{Nu} \propto \mathrm{Ra}^{1/4}$. Since $\mathrm{Ra} \propto \Delta T$, $h \propto \Delta T^{1/4}$ and $Q = hA\,\Delta T \propto \Delta T^{5/4}$.'
  - prompt: The boundary layer remains laminar. If the plate's height is multiplied by {{ factor }} at the same width and temperature, the rate of heat loss is multiplied by
    right: ['${{ factor }}^{3/4}$']
    wrong:
      - {text: '${{ factor }}$', why: 'This allows only for the area; the mean coefficient falls as $H^{-1/4}$.'}
      - {text: '${{ factor }}^{-1/4}$', why: That is the change in the coefficient; the area grows too.}
      - {text: '${{ factor }}^{7/4}$', why: 'The coefficient varies as $\mathrm{Nu}/H$, not as Nu.'}
      - {text: '${{ factor }}^{1/4}$', why: This takes Ra as proportional to the height $H$; it varies as $H^3$.}
      - {text: '${{ factor }}^{1/2}$', why: That holds for laminar forced flow along a plate.}
    solution: 'In laminar free convection $\mathrm{Nu} \propto \mathrm{Ra}^{1/4}$. Since $\mathrm{Ra} \propto H^3$ for a height $H$, $h = \mathrm{Nu}\,k/H \propto H^{-1/4}$. The area varies as $H$, so $Q \propto H^{3/4}$.'
  - prompt: The boundary layer is turbulent over practically the whole plate. If the plate's height is multiplied by {{ factor }}, the mean heat transfer coefficient is multiplied by
    right: ['$1$']
    wrong:
      - {text: '${{ factor }}$', why: 'That is the change in Nu; $h$ is $\mathrm{Nu}\,k/H$.'}
      - {text: '${{ factor }}^{1/3}$', why: 'This applies the exponent of Ra directly to the height; Ra varies as $H^3$, and Nu must be divided by $H$.'}
      - {text: '${{ factor }}^{-1/4}$', why: 'This holds in laminar flow, where $\mathrm{Nu} \propto \mathrm{Ra}^{1/4}$.'}
      - {text: '${{ factor }}^{-2/3}$', why: This takes Ra as proportional to the height $H$; it varies as $H^3$.}
      - {text: '${{ factor }}^{-1/5}$', why: That holds for turbulent forced flow along a plate.}
    solution: 'In turbulent free convection $\mathrm{Nu} \propto \mathrm{Ra}^{1/3}$. Since $\mathrm{Ra} \propto H^3$ for a height $H$, $\mathrm{Nu} \propto H$, and $h = \mathrm{Nu}\,k/H$ does not depend on the height.'
