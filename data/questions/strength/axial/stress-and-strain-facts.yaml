title: Facts on direct stress and strain
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Hooke's law holds up to which point of the stress–strain curve?:
    Proportional limit: The curve is straight only up to there.
    Lower yield point: The curve has bent before yielding.
    Ultimate stress: Large plastic strain comes first.
    Breaking point: The metal is far past its elastic range.
  Which of these has no unit?:
    Linear strain: It is a ratio of two lengths.
    Shear stress: It is in pascals.
    Bulk modulus: It is in pascals.
    Axial stiffness: It is in newtons per metre.
  What is the stress in a uniform bar that is heated evenly and is free to expand?:
    Zero: Thermal stress needs restraint.
    Tensile: It lengthens without any force.
    Compressive: Nothing pushes back on it.
    Pure shear: No angle changes.
  Two bars of equal length side by side are pulled through rigid plates that stay parallel. What must be equal in them?:
    Strain: They extend equally over equal lengths.
    Stress: It depends on each modulus.
    Load: It divides in proportion to $AE$.
    Strain energy: It follows the share of the load.
  The diameter of a wire is doubled under the same load. Its extension is multiplied by what?:
    1/4: Extension varies inversely as area.
    1/2: Area varies as the square of the diameter.
    '2': A thicker wire extends less.
    1/16: The fourth power belongs to torsion and bending.
  Percentage elongation in a tension test measures which property?:
    Ductility: It is the plastic stretch before fracture.
    Stiffness: The slope of the curve gives that.
    Hardness: An indentation gives that.
    Resilience: That is elastic energy.
  Which stress stands in for the yield stress of a metal with no clear yield point?:
    Proof stress: It leaves a stated permanent strain, usually 0.2 %.
    Breaking stress: That belongs to fracture.
    Working stress: That is chosen by the designer.
    Bearing stress: That is a contact pressure.
  How is the factor of safety usually defined for a ductile metal under a static load?:
    Yield stress ÷ working stress: Yielding is taken as failure.
    Working stress ÷ yield stress: That is less than one.
    Ultimate stress ÷ yield stress: That is a property of the metal.
    Endurance limit ÷ yield stress: That has no working stress in it.
  Where is the stress greatest in a uniform bar that hangs under its own weight?:
    At the top: That section carries the whole weight.
    At the bottom: No weight hangs below it.
    At mid-length: It carries half the weight.
    It is the same throughout: The weight below a section varies.
  Which of these is strongest in compression compared with its strength in tension?:
    Grey cast iron: It is three to four times as strong in compression.
    Mild steel: It yields at about the same stress in both.
    Aluminium: It yields at about the same stress in both.
    Copper: It yields at about the same stress in both.
