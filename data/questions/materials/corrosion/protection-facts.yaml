title: Facts on corrosion and protective coatings
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  Galvanising coats steel with:
    Zinc: Zinc is more active than iron, so it both covers the steel and corrodes in its place where the coating is scratched.
    Tin: That makes tinplate.
    Lead: That makes terne plate.
    Nickel: That is electroplated.
  In a corrosion cell, metal is lost at the:
    Anode: 'The anode is where oxidation occurs: metal atoms give up electrons and pass into the electrolyte as ions.'
    Cathode: Reduction occurs there.
    Salt bridge: It only carries ions.
    Connecting wire: It only carries electrons.
  Blocks of which metal can protect a buried steel pipe by corroding in its place?:
    Magnesium: Magnesium is more active than iron, so it becomes the anode and dissolves, while the pipe becomes the protected cathode.
    Copper: It would speed the attack on the pipe.
    Lead: It is nobler than iron.
    Silver: It is nobler than iron.
  Stainless steel resists corrosion by a film of:
    Chromium oxide: Chromium reacts with oxygen to form a thin, tight film that seals the surface and forms again when scratched.
    Iron sulphide: It does not protect.
    Nickel carbide: No such film forms.
    Red rust: It is porous.
  Anodising is most often applied to:
    Aluminium: Aluminium's oxide is hard and clings to the metal. Making the part the anode in an acid bath thickens this protective film.
    Cast iron: Its oxide is porous.
    Mild steel: Its oxide is porous.
    Gold: It forms no stable oxide.
  Iron rusts in ordinary conditions when it is exposed to both:
    Water and oxygen: 'Rusting is electrochemical: water acts as the electrolyte, and oxygen takes the electrons that the iron gives up. Both are needed.'
    Water and nitrogen: Nitrogen takes no part.
    Oil and oxygen: Oil is no electrolyte.
    Light and nitrogen: Neither takes part.
  Season cracking of brass is promoted by:
    Ammonia: 'Season cracking is stress corrosion: ammonia attacks brass that holds residual tension from cold working, and cracks grow.'
    Dry argon: It is inert.
    Mineral oil: It protects the surface.
    Dry nitrogen: It does not attack brass.
  Which ions most often cause pitting of passive metals?:
    Chloride: Chloride ions break down the passive film at small spots. Each spot becomes a tiny anode and corrodes into a deep pit.
    Nitrate: They tend to inhibit pitting.
    Chromate: They are inhibitors.
    Hydroxide: They tend to inhibit pitting of steels.
  Damage at tight joints that slip very slightly under vibration is called:
    Fretting: In fretting, tiny repeated slips rub off the oxide film. The bare metal oxidises again, and the hard debris wears the faces.
    Cavitation: That comes from collapsing bubbles.
    Leaching: That removes one element.
    Tarnishing: That is a thin surface film.
  Weld decay of an austenitic steel is attack along the:
    Grain boundaries: Welding heat forms chromium carbides at the grain boundaries, leaving the metal beside them with too little chromium to resist corrosion.
    Slip planes: These are not depleted.
    Water line: That is differential aeration.
    Machining marks: These do not cause it.
