title: Facts on bearings and lubrication
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The bore of a 6208 ball bearing is:
    40 mm: For bore codes from 04 to 96, the last two digits times 5 give the bore in millimetres, so 08 means 40 mm.
    8 mm: The digits are a code, not the bore.
    20 mm: That is a 6204.
    62 mm: The first digits give type and series.
  The rating life of a ball bearing is the life reached by what share of a batch?:
    90 %: Fatigue lives scatter widely, so the rating life $L_{10}$ is defined as the life by which only 10 % of the bearings have failed.
    10 %: That is the share that fails.
    50 %: That is the median life.
    99 %: That needs a reliability factor.
  The exponent in the load-life relation of a roller bearing is:
    10/3: The life is $(C/P)^p$ million revolutions. Tests give $p = 10/3$ for the line contact of rollers, against 3 for the point contact of balls.
    '3': That is for ball bearings.
    '2': Life falls faster than that.
    1/3: That gives load from life for balls.
  The cage of a ball bearing serves to:
    Keep the balls evenly spaced: Without a cage the balls would bunch together and rub. Even spacing avoids that friction and keeps the load well shared.
    Carry the axial load: The balls and races carry it.
    Seal in the lubricant: Seals or shields do that.
    Locate the outer race on its seat: The housing does that.
  Which bearing keeps a full oil film even with the shaft at rest?:
    Hydrostatic bearing: An outside pump supplies the oil pressure that lifts the shaft, so the film does not depend on rotation as a hydrodynamic one does.
    Hydrodynamic bearing: Its film needs motion.
    Ring-oiled bearing: The ring lifts oil only when turning.
    Wick-fed bearing: The wick gives no pressure.
  Babbitt metal is an alloy based on:
    Tin or lead: Babbitt has hard particles in a soft base of tin or lead. The soft base conforms to the shaft and embeds dirt.
    Copper or zinc: Those make brass.
    Iron or nickel: Those are too hard for a lining.
    Aluminium: That is a separate class of lining.
  The bearing characteristic number, for viscosity $Z$, speed $N$ and pressure $p$, is:
    $ZN/p$: Viscosity and speed build the film, and pressure thins it.
    $Zp/N$: Speed and pressure are interchanged.
    $pN/Z$: Viscosity belongs on top.
    $Z/(pN)$: Speed belongs on top.
  A footstep bearing supports:
    The lower end of a vertical shaft: A vertical shaft stands on this bearing as on a foot, so the bearing carries its weight as an axial thrust.
    The middle of a long horizontal shaft: A plummer block does that.
    The big end of a connecting rod: That is a journal bearing.
    The side of a sliding ram: That is a slideway.
  A high viscosity index means that an oil's viscosity:
    Changes little with temperature: All oils thin as they warm. The index rates how well an oil resists this, so a high value means a small change.
    Changes greatly with temperature: That is a low index.
    Is high at all temperatures: The index is not the viscosity itself.
    Rises as the oil gets hotter: Oils thin when heated.
  A correctly fitted and lubricated ball bearing finally fails by:
    Surface fatigue: Every passing ball loads and unloads the race. After millions of cycles, tiny cracks grow and flakes break off the surface.
    Creep: Its temperature is too low.
    Buckling: It has no slender member.
    Seizure: That comes from poor lubrication or fit.
