title: Facts on resistance, solid-state and allied joining
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  Spot welding electrodes are usually made of:
    Copper alloy: Copper has a low resistance and conducts heat away, so the heat builds up between the sheets and not at the electrode tips.
    Mild steel: It would weld to the sheet.
    Cast iron: Its resistance is too high.
    Aluminium: It would deform under the electrode force when hot.
  Resistance welding uses:
    Low voltage and high current: The heat is $I^2Rt$ and the joint's resistance is tiny, so thousands of amperes are needed, and a few volts can drive them.
    High voltage and low current: 'The heat is $I^2Rt$, so a low current would give too little.'
    High voltage and high current: The resistance is so small that a few volts drive the high current; a high voltage is not needed.
    Low voltage and low current: 'The heat is $I^2Rt$, so a low current would give too little.'
  Which process makes a continuous, leak-tight lap joint between wheel electrodes?:
    Seam welding: The wheels roll along the joint while the current is pulsed, making spot welds that overlap into one sealed seam.
    Flash welding: It makes butt joints.
    Stud welding: It attaches pins.
    Percussion welding: It makes small butt joints.
  A thermit mixture for steel consists of iron oxide and:
    Aluminium: Aluminium attracts oxygen more strongly than iron does, so it reduces the oxide and releases enough heat to give molten iron.
    Charcoal: That reduction absorbs heat.
    Sulphur: It would spoil the steel.
    Copper: It cannot reduce iron oxide.
  Which of these joins metals without melting them?:
    Friction welding: Rubbing heats the faces until they are plastic but not molten, and axial pressure then forges them together.
    Electroslag welding: It has a molten pool.
    Plasma arc welding: It is a fusion process.
    Laser welding: It is a fusion process.
  Traditional soft solder is an alloy of:
    Tin and lead: Tin and lead form a eutectic that melts at about 183 °C, far below the melting points of the metals being joined.
    Copper and zinc: That is a brazing filler.
    Copper and silver: That is a brazing filler.
    Nickel and chromium: That is a heating wire.
  Which flux is common in brazing steel with brass?:
    Borax: Molten borax dissolves the oxide film at brazing heat, so the brass can wet clean steel and flow into the joint.
    Rosin: It chars at that temperature.
    Limestone: It is a furnace flux.
    Tallow: It burns at that temperature.
  Which process is normally carried out in a vacuum?:
    Electron beam welding: Gas molecules would scatter the electrons and spread the beam, so a vacuum is needed to keep it sharply focused.
    Laser beam welding: 'A laser beam passes through air, so only a shielding gas is needed.'
    Ultrasonic welding: It is a solid-state process that is carried out in air.
    Forge welding: It is a solid-state process that is carried out in air.
  Which process suits cladding a large steel plate with titanium?:
    Explosive welding: The blast drives the sheets together and bonds a large area with almost no melting, which avoids brittle iron–titanium compounds.
    Gas welding: Fusion forms brittle compounds.
    Flash welding: It joins the ends of bars.
    Stud welding: It attaches pins.
  In which process do embossed points on one part concentrate the current?:
    Projection welding: The parts touch only at the raised projections, so the current and heat concentrate there and each one collapses into a weld.
    Upset butt welding: The whole section carries current.
    Diffusion welding: It passes no current through the joint.
    Cold welding: It uses pressure alone.
