title: Facts on corrosion and protective coatings
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  Galvanising coats steel with:
    Zinc: Zinc is more active than iron, so it both covers the steel and corrodes in its place where the coating is scratched.
    Tin: Coating steel with tin is tinning, which gives tinplate.
    Lead: Steel coated with a lead alloy is terne plate.
    Nickel: Nickel is applied by electroplating, and is not sacrificial to steel.
  In a corrosion cell, metal is lost at the:
    Anode: 'The anode is where oxidation occurs: metal atoms give up electrons and pass into the electrolyte as ions.'
    Cathode: Reduction occurs at the cathode, so no metal dissolves there.
    Salt bridge: It only carries ions.
    Connecting wire: It only carries electrons.
  Blocks of which metal can protect a buried steel pipe by corroding in its place?:
    Magnesium: Magnesium is more active than iron, so it becomes the anode and dissolves, while the pipe becomes the protected cathode.
    Copper: Copper is nobler than iron, so it would make the pipe the anode and speed the attack.
    Lead: Lead is nobler than iron, so the pipe would corrode first.
    Silver: Silver is nobler than iron, so the pipe would corrode first.
  Stainless steel resists corrosion by a film of:
    Chromium oxide: Chromium reacts with oxygen to form a thin, tight film that seals the surface and forms again when scratched.
    Iron sulphide: Iron sulphide is a loose corrosion product that does not seal the surface.
    Nickel carbide: No carbide film forms; the nickel serves to keep the steel austenitic.
    Red rust: Rust is porous, so corrosion continues beneath it.
  Anodising is most often applied to:
    Aluminium: Aluminium's oxide is hard and clings to the metal. Making the part the anode in an acid bath thickens this protective film.
    Cast iron: The oxide of cast iron is porous and flakes off, so thickening it gives no protection.
    Mild steel: The oxide of mild steel is porous and flakes off, so thickening it gives no protection.
    Gold: Gold forms no stable oxide that could be thickened.
  Iron rusts in ordinary conditions when it is exposed to both:
    Water and oxygen: 'Rusting is electrochemical: water acts as the electrolyte, and oxygen takes the electrons that the iron gives up. Both are needed.'
    Water and nitrogen: Nitrogen cannot take the place of oxygen in the cathodic reaction.
    Oil and oxygen: Oil is not an electrolyte, so no corrosion current can flow.
    Light and nitrogen: Light and nitrogen supply neither an electrolyte nor a cathodic reaction.
  Season cracking of brass is promoted by:
    Ammonia: 'Season cracking is stress corrosion: ammonia attacks brass that holds residual tension from cold working, and cracks grow.'
    Dry argon: Argon is inert, and stress corrosion needs a corrosive medium.
    Mineral oil: Oil keeps moisture off the surface, and so protects the brass.
    Dry nitrogen: It does not attack brass.
  Which ions most often cause pitting of passive metals?:
    Chloride: Chloride ions break down the passive film at small spots. Each spot becomes a tiny anode and corrodes into a deep pit.
    Nitrate: They tend to inhibit pitting.
    Chromate: They are inhibitors.
    Hydroxide: They tend to inhibit pitting of steels.
  Damage at tight joints that slip very slightly under vibration is called:
    Fretting: In fretting, tiny repeated slips rub off the oxide film. The bare metal oxidises again, and the hard debris wears the faces.
    Cavitation: Cavitation damage comes from vapour bubbles collapsing in a liquid, not from rubbing.
    Leaching: Leaching is the selective removal of one element, such as zinc from brass.
    Tarnishing: Tarnishing is discolouring by a thin surface film, and needs no movement.
  Weld decay of an austenitic steel is attack along the:
    Grain boundaries: Welding heat forms chromium carbides at the grain boundaries, leaving the metal beside them with too little chromium to resist corrosion.
    Slip planes: Slip planes lie within the grains, which keep their chromium.
    Water line: Attack at a water line comes from differential aeration, not from welding.
    Machining marks: The attack follows the zones depleted of chromium, which are unrelated to the surface finish.
