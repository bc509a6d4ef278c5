title: Facts on design stresses and fatigue
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The factor of safety of a ductile part under static load is usually based on its:
    Yield strength: A ductile part deforms permanently and becomes useless well before it breaks, so the margin is measured from yielding.
    Endurance limit: The endurance limit is the basis for fluctuating loads, not static ones.
    Breaking stress: The part is useless long before it breaks.
    Young's modulus: Young's modulus measures stiffness, and is not a stress at which the part fails.
  Which theory of failure suits brittle materials?:
    Maximum principal stress: A brittle material cracks without yielding when the maximum tensile stress, which is a principal stress, reaches its ultimate strength.
    Maximum shear stress: This theory predicts yielding by slip, which occurs in ductile materials.
    Maximum distortion energy: This theory predicts the yielding of ductile materials; brittle ones fracture without yielding.
    Octahedral shear stress: This is equivalent to the distortion energy theory, and applies to ductile materials.
  The maximum shear stress theory is associated with:
    Tresca: Tresca proposed that a metal yields when its maximum shear stress reaches half the tensile yield strength. The theory is also named after Guest.
    Rankine: Rankine proposed the maximum principal stress theory.
    Saint-Venant: Saint-Venant proposed the maximum principal strain theory.
    Haigh: Haigh proposed the total strain energy theory.
  By the distortion energy theory, the ratio of shear to tensile yield strength is:
    '0.577': In pure shear the von Mises stress is $\sqrt3\,\tau$. Setting it equal to the tensile yield strength gives the ratio $1/\sqrt3 = 0.577$.
    '0.500': That is by the maximum shear stress theory.
    '0.707': This takes the von Mises stress in pure shear as $\sqrt2\,\tau$ instead of $\sqrt3\,\tau$.
    '1.000': That is by the principal stress theory.
  In a completely reversed stress cycle, which quantity is zero?:
    Mean stress: The stress swings between equal tension and compression, so the mean, which is half the sum of the two peaks, is zero.
    Stress amplitude: It equals the peak stress.
    Stress range: It is twice the peak stress.
    Minimum stress: That is zero in a repeated cycle.
  For a polished specimen of ordinary steel in rotating bending, the ratio of endurance limit to ultimate strength is about:
    '0.5': Rotating-beam tests show that the endurance limit of steel rises in proportion to its ultimate strength, and is about half of it for strengths up to 1400 MPa.
    '0.1': So low a ratio occurs only with severe notches or corrosion, not in a polished specimen.
    '0.25': That is typical of an actual part, after correction for surface finish, size and notches.
    '0.9': That is the strength at about 1000 cycles.
  Which treatment lowers the fatigue strength of steel?:
    Decarburisation: Fatigue cracks usually start at the surface. Losing carbon leaves a soft, weak skin in which they start more easily.
    Shot peening: Peening leaves compressive residual stress at the surface, which raises the fatigue strength.
    Nitriding: Nitriding hardens the surface and puts it in compression, which raises the fatigue strength.
    Cold surface rolling: Rolling work-hardens the surface and leaves it in compression, which raises the fatigue strength.
  The common ratio of the R10 series of preferred numbers is about:
    '1.26': The R10 series covers a tenfold range in ten equal ratios, so each step is the tenth root of 10, about 1.26.
    '1.58': That is the fifth root of 10, the ratio of the R5 series.
    '1.12': That is the twentieth root of 10, the ratio of the R20 series.
    '1.06': That is the fortieth root of 10, the ratio of the R40 series.
  The theoretical stress concentration factor depends mainly on the part's:
    Geometry: The factor is the ratio of peak to nominal stress in an elastic body. The material and the magnitude of the load cancel in this ratio, leaving only the shape for a given type of loading.
    Hardness: Hardness affects the notch sensitivity, and hence only the fatigue stress concentration factor.
    Yield strength: The theoretical factor assumes elastic behaviour, so the yield strength does not enter it.
    Load magnitude: The peak and nominal stresses rise in proportion to the load, so their ratio is unchanged.
  The Gerber criterion, on axes of mean and alternating stress, is a:
    Parabola: The criterion is $\sigma_a/S_e + (\sigma_m/S_{ut})^2 = 1$. It is linear in one stress and squared in the other, which makes a parabola.
    Straight line: The Goodman and Soderberg criteria are straight lines; Gerber's has the mean stress squared.
    Hyperbola: The Gerber equation has no product of the stresses or difference of their squares, as a hyperbola would.
    Circle: A circle needs both stresses squared; in Gerber's equation only the mean stress is squared.
