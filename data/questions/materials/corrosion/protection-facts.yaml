title: Facts on corrosion and protective coatings
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  Galvanising coats steel with:
    Zinc: The steel is dipped in the molten metal.
    Tin: That makes tinplate.
    Lead: That makes terne plate.
    Nickel: That is electroplated.
  In a corrosion cell, metal is lost at the:
    Anode: Oxidation occurs there.
    Cathode: Reduction occurs there.
    Salt bridge: It only carries ions.
    Connecting wire: It only carries electrons.
  Blocks of which metal can protect a buried steel pipe by corroding in its place?:
    Magnesium: It is more active than iron.
    Copper: It would speed the attack on the pipe.
    Lead: It is nobler than iron.
    Silver: It is nobler than iron.
  Stainless steel resists corrosion by a film of:
    Chromium oxide: It is thin and heals itself.
    Iron sulphide: It does not protect.
    Nickel carbide: No such film forms.
    Red rust: It is porous.
  Anodising is most often applied to:
    Aluminium: It thickens the natural oxide.
    Cast iron: Its oxide is porous.
    Mild steel: Its oxide is porous.
    Gold: It forms no stable oxide.
  Iron rusts in ordinary conditions when it is exposed to both:
    Water and oxygen: One is the electrolyte and the other is reduced.
    Water and nitrogen: Nitrogen takes no part.
    Oil and oxygen: Oil is no electrolyte.
    Light and nitrogen: Neither takes part.
  Season cracking of brass is promoted by:
    Ammonia: It acts with residual tension.
    Dry argon: It is inert.
    Mineral oil: It protects the surface.
    Dry nitrogen: It does not attack brass.
  Which ions most often cause pitting of passive metals?:
    Chloride: They break the film locally.
    Nitrate: They tend to inhibit pitting.
    Chromate: They are inhibitors.
    Hydroxide: They tend to inhibit pitting of steels.
  Damage at tight joints that slip very slightly under vibration is called:
    Fretting: Oxide is rubbed off and forms again.
    Cavitation: That comes from collapsing bubbles.
    Leaching: That removes one element.
    Tarnishing: That is a thin surface film.
  Weld decay of an austenitic steel is attack along the:
    Grain boundaries: Carbides form there and deplete the nearby metal.
    Slip planes: These are not depleted.
    Water line: That is differential aeration.
    Machining marks: These do not cause it.
