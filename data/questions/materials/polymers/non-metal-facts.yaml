title: Facts on plastics, ceramics and composites
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  Which of these is a thermosetting plastic?:
    Bakelite: Bakelite cures into a cross-linked network. Its chains cannot slide when heated again, so it chars instead of melting.
    Polythene: It softens on heating.
    Polystyrene: It softens on heating.
    Nylon: It melts on heating.
  Natural rubber is vulcanised by heating it with:
    Sulphur: Sulphur forms bridges between the rubber chains, so they spring back after stretching instead of sliding past each other.
    Chalk: It is a filler.
    Paraffin wax: It is a protective additive.
    Graphite: It is a lubricant.
  Which plastic has the lowest coefficient of friction?:
    PTFE: Fluorine atoms sheathe the PTFE chain and attract other molecules very weakly, so surfaces slide on it with little adhesion.
    PVC: Its friction is much higher.
    Epoxy: It is an adhesive.
    Acrylic: It is used for its clarity.
  Why is a plasticiser added to a polymer?:
    To make it more flexible: Small plasticiser molecules sit between the chains and weaken their attraction, so the chains slide more easily and the plastic softens.
    To cross-link it: A hardener does that.
    To colour it: A pigment does that.
    To stiffen it: A reinforcement does that.
  Which polymer is made by condensation?:
    Nylon 66: Nylon 66 forms from a diamine and a diacid, releasing water at each link. Losing a small molecule is the mark of condensation.
    Polythene: It forms by addition.
    Polypropylene: It forms by addition.
    Polystyrene: It forms by addition.
  Which of these is a basic refractory?:
    Magnesite: Magnesite brick is mainly magnesium oxide, a basic oxide, so it does not react with basic, lime-rich slags.
    Silica: It is acidic.
    Fireclay: It is acidic.
    Graphite: It is neutral.
  Ceramics are generally strongest in:
    Compression: Ceramics hold tiny cracks and cannot yield to blunt them. Tension opens these cracks, whereas compression closes them.
    Tension: It opens their flaws.
    Bending: One face is in tension.
    Torsion: It causes tension at 45°.
  A cermet is a combination of a ceramic and a:
    Metal: 'The name joins ceramic and metal: ceramic grains give hardness and heat resistance, and the metal binder gives toughness.'
    Rubber: That would be a filled elastomer.
    Cement: That would be a concrete.
    Resin: That would be a filled plastic.
  Kevlar is a fibre of:
    Aramid: Aramid is short for aromatic polyamide. Its stiff chains line up along the fibre, giving Kevlar great strength for its weight.
    Glass: That is a silicate fibre.
    Carbon: That is made by charring a precursor.
    Boron: That is deposited on a wire.
  Which process suits fibre-reinforced pressure vessels?:
    Filament winding: Continuous resin-coated fibres are wound on a mandrel at chosen angles, so they lie where they best carry the hoop and axial tension.
    Pultrusion: It makes straight, open-ended sections.
    Calendering: It makes sheet.
    Slip casting: It shapes ceramics.
