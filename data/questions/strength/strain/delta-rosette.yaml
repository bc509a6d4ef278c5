title: Principal strains from a delta rosette
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: rosette
givens:
  strain_0: {from: 0.0001, to: 0.00024, step: 0.00002}
  strain_60: {from: 0.0007, to: 0.001, step: 0.00002}
  strain_120: {of: [-0.00045, -0.0004, -0.00035, -0.0003, 0.0005, 0.00055, 0.0006, 0.00065, 0.0007]}
  poisson_ratio: {of: [0.28, 0.3, 0.33]}
solver: strength.strain.delta_rosette
let:
  doubled: {formula: 2 * major_direction, unit: degree}
  # What the formulas of a 45° rosette make of the readings.
  centre_45: (strain_0 + strain_120) / 2
  radius_45: hypot(strain_0 - centre_45, strain_60 - centre_45)
  shear_45: centre_45 + radius_45 - min(centre_45 - radius_45, -2 * poisson_ratio / (1 - poisson_ratio) * centre_45)
require:
  - abs(minor_strain) > 0.0001
  # The solution puts twice the principal angle in the second quadrant.
  - strain_y > 1.5 * strain_x
  - strain_60 - strain_120 > 0.00025
  # The wrong rosette must not earn the marks.
  - abs((centre_45 + radius_45) / major_strain - 1) > 0.025
  - abs((centre_45 - radius_45) / minor_strain - 1) > 0.035
  - abs(shear_45 / max_shear_strain - 1) > 0.025
text: >
  Three gauges a, b and c are bonded to the unloaded outer surface of a machine frame, at 0°, 60° and
  120° anticlockwise from the $x$ axis. They read
  ${{ strain_0|num('µm/m') }} \times 10^{-6}$, ${{ strain_60|num('µm/m') }} \times 10^{-6}$ and
  ${{ strain_120|num('µm/m') }} \times 10^{-6}$
  respectively. [[out_of_plane_strain, max_shear_strain: The frame is elastic and isotropic, with a Poisson's ratio of {{ poisson_ratio }}.]]
  Extension is positive[[shear_strain_xy, max_shear_strain: , and shear strains are engineering shear strains]].
figure: strength.strain.delta_rosette
ask:
  strain_x: {prompt: The strain along the $x$ axis, decimals: 6, marks: 1}
  strain_y: {prompt: The strain along the $y$ axis, decimals: 6, marks: 3}
  shear_strain_xy: {prompt: 'The shear strain $\gamma_{xy}$', decimals: 6, marks: 3}
  major_strain:
    prompt: The maximum principal strain in the plane of the surface
    decimals: 6
    marks: 3
    follows: (strain_x + strain_y) / 2 + hypot(strain_x - strain_y, shear_strain_xy) / 2
    slips:
      - value: centre + hypot((strain_x - strain_y) / 2, shear_strain_xy)
        why: Mohr's circle of strain takes half of the engineering shear strain.
      - value: centre_45 + radius_45
        why: Those are the formulas of a 45° rosette.
      - {value: radius, why: That is the radius of Mohr's circle; its centre must be added.}
      - {value: centre + 2 * radius, why: 'The radius of the circle is added to its centre, not the diameter.'}
      - {value: strain_y, why: 'The $y$ axis is not a principal direction, since $\gamma_{xy}$ is not zero.'}
  minor_strain:
    prompt: The minimum principal strain in the plane of the surface
    decimals: 6
    follows: strain_x + strain_y - major_strain
  major_direction:
    prompt: The anticlockwise angle, between 0° and 180°, from the $x$ axis to the maximum principal strain
    unit: degree
    decimals: 1
    marks: 3
    follows: atan2(shear_strain_xy, strain_x - strain_y) / 2
  out_of_plane_strain:
    prompt: The strain normal to the surface
    decimals: 6
    marks: 3
    follows: -poisson_ratio / (1 - poisson_ratio) * (strain_x + strain_y)
  max_shear_strain:
    prompt: The absolute maximum shear strain
    decimals: 6
    follows: major_strain - min(minor_strain, out_of_plane_strain)
    slips:
      - {value: 2 * radius, why: That is the maximum shear strain in the plane of the surface only.}
      - {value: max_shear_strain / 2, why: 'The engineering shear strain is the diameter of the circle, not its radius.'}
      - {value: 'major_strain - min(minor_strain, -2 * poisson_ratio * centre)', why: 'In plane stress the factor on the sum of the strains is $\nu/(1 - \nu)$, not $\nu$.'}
      - {value: shear_45, why: Those are the formulas of a 45° rosette.}
      - {value: major_strain, why: That takes the smallest principal strain as zero.}
      - {value: 2 * max_shear_strain, why: The difference of the principal strains is already the engineering shear strain; it is not doubled.}
parts:
  - prompt: Determine the strain components $\varepsilon_x$, $\varepsilon_y$ and $\gamma_{xy}$.
    asks: [strain_x, strain_y, shear_strain_xy]
  - prompt: Calculate the principal strains in the plane of the surface, and the direction of the maximum principal strain, as an angle between 0° and 180° anticlockwise from the $x$ axis.
    asks: [major_strain, minor_strain, major_direction]
  - prompt: What are the strain normal to the surface and the absolute maximum shear strain?
    asks: [out_of_plane_strain, max_shear_strain]
solution: |
  Every strain below is in units of $10^{-6}$. A gauge at $\theta$ reads
  $\varepsilon_x\cos^2\theta + \varepsilon_y\sin^2\theta + \gamma_{xy}\sin\theta\cos\theta$, so
  $\varepsilon_x = \varepsilon_a = {{ strain_x|num('µm/m') }}$.
  ---
  At 60° and 120°, $\varepsilon_b$ and $\varepsilon_c$ are $(\varepsilon_x + 3\varepsilon_y \pm \sqrt3\,\gamma_{xy})/4$. Adding the two equations gives

  $$\varepsilon_y = \frac{2(\varepsilon_b + \varepsilon_c) - \varepsilon_a}{3} = \frac{2({{ strain_60|num('µm/m') }} + {{ strain_120|num('µm/m') }}) - {{ strain_0|num('µm/m') }} }{3} = {{ strain_y|num('µm/m') }}$$
  ---
  Subtracting them gives

  $$\gamma_{xy} = \frac{2(\varepsilon_b - \varepsilon_c)}{\sqrt3} = \frac{2({{ strain_60|num('µm/m') }} - {{ strain_120|num('µm/m') }})}{\sqrt3} = {{ shear_strain_xy|num('µm/m') }}$$
  ---
  Mohr's circle has its centre at $(\varepsilon_x + \varepsilon_y)/2 = ({{ strain_x|num('µm/m') }} + {{ strain_y|num('µm/m') }})/2 = {{ centre|num }}$, and the radius

  $$R = \tfrac12\sqrt{(\varepsilon_x - \varepsilon_y)^2 + \gamma_{xy}^2} = \tfrac12\sqrt{({{ strain_x|num('µm/m') }} - {{ strain_y|num('µm/m') }})^2 + {{ shear_strain_xy|num('µm/m') }}^2} = {{ radius|num }}$$
  ---
  The maximum principal strain in the plane is the centre plus the radius:

  $$\varepsilon_1 = {{ centre|num }} + {{ radius|num }} = {{ major_strain|num('µm/m') }}$$
  ---
  The minimum principal strain in the plane is the centre less the radius:

  $$\varepsilon_2 = {{ centre|num }} - {{ radius|num }} = {{ minor_strain|num('µm/m') }}$$
  ---
  In $\tan 2\theta_1 = \gamma_{xy}/(\varepsilon_x - \varepsilon_y) = {{ shear_strain_xy|num('µm/m') }}/({{ strain_x|num('µm/m') }} - {{ strain_y|num('µm/m') }})$ the numerator is positive and the denominator
  negative, so $2\theta_1 = {{ doubled }}$, in the second quadrant, and $\theta_1 = {{ major_direction }}$.
  ---
  The surface is in plane stress, so $E(\varepsilon_x + \varepsilon_y) = (1 - \nu)(\sigma_x + \sigma_y)$ and
  $E\varepsilon_3 = -\nu(\sigma_x + \sigma_y)$. Dividing one by the other,

  $$\varepsilon_3 = -\frac{\nu(\varepsilon_x + \varepsilon_y)}{1 - \nu} = -\frac{ {{ poisson_ratio }}\,({{ strain_x|num('µm/m') }} + {{ strain_y|num('µm/m') }})}{1 - {{ poisson_ratio }} } = {{ out_of_plane_strain|num('µm/m') }}$$
  ---
  The absolute maximum shear strain is the largest of the three principal strains less the smallest.
  The smallest is the lower of ${{ minor_strain|num('µm/m') }}$ and ${{ out_of_plane_strain|num('µm/m') }}$:

  $$\gamma_{\max} = {{ major_strain|num('µm/m') }} - ({% if minor_strain < out_of_plane_strain %}{{ minor_strain|num('µm/m') }}{% else %}{{ out_of_plane_strain|num('µm/m') }}{% endif %}) = {{ max_shear_strain|num('µm/m') }}$$
examples:
  - source: A past exam problem, recomputed by a separate script; the published answers agree to within their rounding.
    givens: {strain_0: 0.00004, strain_60: 0.00098, strain_120: 0.00033, poisson_ratio: 0.3}
    answers: {strain_x: 0.00004, strain_y: 0.00086, shear_strain_xy: 0.00075056, major_strain: 0.0010058,
      minor_strain: -0.00010582, major_direction: 68.766 degree, out_of_plane_strain: -0.00038571,
      max_shear_strain: 0.0013915}
  - source: The eigenvalues of the strain tensor fitted to the readings, with numpy; the in-plane shear governs.
    givens: {strain_0: 700 µm/m, strain_60: -300 µm/m, strain_120: 200 µm/m, poisson_ratio: 0.3}
    answers: {major_strain: 777.35 µm/m, minor_strain: -377.35 µm/m, major_direction: 165 degree,
      out_of_plane_strain: -171.43 µm/m, max_shear_strain: 1154.7 µm/m}
