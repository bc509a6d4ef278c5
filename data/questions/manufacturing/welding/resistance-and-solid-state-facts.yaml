title: Facts on resistance, solid-state and allied joining
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  Spot welding electrodes are usually made of:
    Copper alloy: It conducts current and heat well.
    Mild steel: It would weld to the sheet.
    Cast iron: Its resistance is too high.
    Aluminium: It is too soft.
  Resistance welding uses:
    Low voltage and high current: The heat is $I^2Rt$ in a very small resistance.
    High voltage and low current: That would give little heat.
    High voltage and high current: The resistance is too small to need it.
    Low voltage and low current: That would give little heat.
  Which process makes a continuous, leak-tight lap joint between wheel electrodes?:
    Seam welding: Its nuggets overlap.
    Flash welding: It makes butt joints.
    Stud welding: It attaches pins.
    Percussion welding: It makes small butt joints.
  A thermit mixture for steel consists of iron oxide and:
    Aluminium: It reduces the oxide and releases great heat.
    Charcoal: That reduction absorbs heat.
    Sulphur: It would spoil the steel.
    Copper: It cannot reduce iron oxide.
  Which of these joins metals without melting them?:
    Friction welding: Hot, plastic faces are forged together.
    Electroslag welding: It has a molten pool.
    Plasma arc welding: It is a fusion process.
    Laser welding: It is a fusion process.
  Traditional soft solder is an alloy of:
    Tin and lead: It melts at about 183 °C upwards.
    Copper and zinc: That is a brazing filler.
    Copper and silver: That is a brazing filler.
    Nickel and chromium: That is a heating wire.
  Which flux is common in brazing steel with brass?:
    Borax: It dissolves oxides at red heat.
    Rosin: It chars at that temperature.
    Limestone: It is a furnace flux.
    Tallow: It burns at that temperature.
  Which process is normally carried out in a vacuum?:
    Electron beam welding: Gas would scatter the beam.
    Laser beam welding: Light passes through air.
    Ultrasonic welding: It is done in air.
    Forge welding: It is done in air.
  Which process suits cladding a large steel plate with titanium?:
    Explosive welding: An oblique impact bonds the whole face.
    Gas welding: Fusion forms brittle compounds.
    Flash welding: It joins the ends of bars.
    Stud welding: It attaches pins.
  In which process do embossed points on one part concentrate the current?:
    Projection welding: Several welds form at once.
    Upset butt welding: The whole section carries current.
    Diffusion welding: It passes no current through the joint.
    Cold welding: It uses pressure alone.
