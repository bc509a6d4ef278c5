title: Facts on direct stress and strain
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Hooke's law holds up to which point of the stress–strain curve?:
    Proportional limit: Hooke's law says that stress is proportional to strain, so it holds only on the straight part, which ends at the proportional limit.
    Lower yield point: The curve has bent before yielding.
    Ultimate stress: Large plastic strain comes first.
    Breaking point: The metal is far past its elastic range.
  Which of these has no unit?:
    Linear strain: Linear strain is change of length divided by original length, so the units of length cancel.
    Shear stress: 'Stress is force per unit area, measured in pascals.'
    Bulk modulus: 'It is a stress divided by a strain, so it is measured in pascals.'
    Axial stiffness: It is in newtons per metre.
  What is the stress in a uniform bar that is heated uniformly and is free to expand?:
    Zero: Thermal stress arises only when expansion is prevented. A free bar simply grows by $\alpha L\,\Delta T$, and no force acts on it.
    Tensile: 'The bar lengthens by heat alone, and no force pulls on it.'
    Compressive: Compression arises only if supports prevent the expansion.
    Pure shear: 'Uniform heating expands the bar equally in all directions, with no distortion.'
  Two bars of equal length side by side are pulled through rigid plates that stay parallel. What must be equal in them?:
    Strain: The rigid plates force both bars to extend equally. Strain is extension over length, and their lengths are equal too.
    Stress: 'Stress is modulus times strain, so it differs if the moduli differ.'
    Load: It divides in proportion to $AE$.
    Strain energy: 'It is half the load times the extension, and the bars may carry different loads.'
  The diameter of a wire is doubled under the same load. By what factor is its extension multiplied?:
    1/4: The extension is $PL/AE$. Doubling the diameter makes the area four times as large, so the extension falls to a quarter.
    1/2: Area varies as the square of the diameter.
    '2': A thicker wire extends less.
    1/16: The fourth power belongs to torsion and bending.
  Percentage elongation in a tension test measures which property?:
    Ductility: Ductility is the ability to stretch plastically before breaking, and percentage elongation is that permanent stretch as a share of the gauge length.
    Stiffness: Stiffness is measured by the slope of the elastic line.
    Hardness: Hardness is measured by an indentation test.
    Resilience: Resilience is the energy stored up to the elastic limit.
  Which stress is used in place of the yield stress for a metal with no clear yield point?:
    Proof stress: With no sharp yield to read, a line parallel to the elastic one is drawn from 0.2% strain. It meets the curve at the proof stress.
    Breaking stress: 'It is the stress at fracture, long after yielding has begun.'
    Working stress: It is chosen by the designer and is not a property of the metal.
    Bearing stress: That is a contact pressure.
  How is the factor of safety usually defined for a ductile metal under a static load?:
    Yield stress ÷ working stress: A ductile part becomes useless once it deforms permanently, so the margin is measured from the yield stress rather than from fracture.
    Working stress ÷ yield stress: This is the inverse; a factor of safety must exceed one.
    Ultimate stress ÷ yield stress: This ratio is a property of the metal and takes no account of the load.
    Endurance limit ÷ yield stress: 'The endurance limit applies to fatigue, and the ratio takes no account of the load.'
  Where is the stress maximum in a uniform bar that hangs under its own weight?:
    At the top: Each section carries the weight of the bar below it, so the stress grows from zero at the bottom to $\rho gL$ at the top.
    At the bottom: No weight hangs below it.
    At mid-length: It carries half the weight.
    It is the same throughout: The weight below a section varies.
  Which of these is strongest in compression compared with its strength in tension?:
    Grey cast iron: 'Its graphite flakes act as cracks that open in tension but close in compression, so it is three to four times as strong in compression.'
    Mild steel: It yields at about the same stress in both.
    Aluminium: It yields at about the same stress in both.
    Copper: It yields at about the same stress in both.
