title: Facts on plastics, ceramics and composites
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  Which of these is a thermosetting plastic?:
    Bakelite: Bakelite cures into a cross-linked network. Its chains cannot slide when heated again, so it chars instead of melting.
    Polythene: Polythene has separate chains and softens on heating, so it is a thermoplastic.
    Polystyrene: Polystyrene has separate chains and softens on heating, so it is a thermoplastic.
    Nylon: Nylon is not cross-linked and melts on heating, so it is a thermoplastic.
  Natural rubber is vulcanised by heating it with:
    Sulphur: Sulphur forms bridges between the rubber chains, so they spring back after stretching instead of sliding past each other.
    Chalk: Chalk is only a filler, and forms no cross-links.
    Paraffin wax: Wax protects the surface from ozone, and forms no cross-links.
    Graphite: Graphite is an inert lubricant, and forms no cross-links.
  Which plastic has the lowest coefficient of friction?:
    PTFE: Fluorine atoms sheathe the PTFE chain and attract other molecules very weakly, so surfaces slide on it with little adhesion.
    PVC: PVC has polar chains that adhere to other surfaces, so its friction is much higher.
    Epoxy: Epoxy has polar groups that adhere strongly, so its friction is much higher.
    Acrylic: Acrylic is chosen for its clarity; its friction is several times that of PTFE.
  Why is a plasticiser added to a polymer?:
    To make it more flexible: Small plasticiser molecules sit between the chains and weaken their attraction, so the chains slide more easily and the plastic softens.
    To cross-link it: Cross-linking is done by a hardener, and makes the polymer more rigid.
    To colour it: Colour is given by a pigment or dye, not by a plasticiser.
    To stiffen it: A plasticiser lowers the stiffness; it is a reinforcement that raises it.
  Which polymer is made by condensation?:
    Nylon 66: Nylon 66 forms from a diamine and a diacid, releasing water at each link. Losing a small molecule is the mark of condensation.
    Polythene: Ethylene molecules join by addition at their double bonds, with no by-product.
    Polypropylene: Propylene molecules join by addition at their double bonds, with no by-product.
    Polystyrene: Styrene molecules join by addition at their double bonds, with no by-product.
  Which of these is a basic refractory?:
    Magnesite: Magnesite brick is mainly magnesium oxide, a basic oxide, so it does not react with basic, lime-rich slags.
    Silica: Silica is an acidic refractory, and is attacked by basic slags.
    Fireclay: Fireclay is rich in silica, so it is an acidic refractory.
    Graphite: Graphite reacts with neither acidic nor basic slags, so it is a neutral refractory.
  Ceramics are generally strongest in:
    Compression: Ceramics hold tiny cracks and cannot yield to blunt them. Tension opens these cracks, whereas compression closes them.
    Tension: Tension opens the small flaws in a ceramic, so it breaks at a low stress.
    Bending: Bending puts one face in tension, which opens the flaws there.
    Torsion: Torsion causes tension on planes at 45°, which opens the flaws there.
  A cermet is a combination of a ceramic and a:
    Metal: 'The name joins ceramic and metal: ceramic grains give hardness and heat resistance, and the metal binder gives toughness.'
    Rubber: Ceramic particles in rubber make a filled elastomer, not a cermet.
    Cement: Ceramic aggregate in cement makes concrete, not a cermet.
    Resin: Ceramic particles in resin make a filled plastic, not a cermet.
  Kevlar is a fibre of:
    Aramid: Aramid is short for aromatic polyamide. Its stiff chains line up along the fibre, giving Kevlar great strength for its weight.
    Glass: Glass fibre is drawn from a molten silicate, whereas Kevlar is a polymer.
    Carbon: Carbon fibre is made by charring a polymer, whereas Kevlar remains a polymer.
    Boron: Boron fibre is deposited on a tungsten wire, whereas Kevlar is a spun polymer.
  Which process suits fibre-reinforced pressure vessels?:
    Filament winding: Continuous resin-coated fibres are wound on a mandrel at chosen angles, so they lie where they best carry the hoop and axial tension.
    Pultrusion: Pultrusion makes only straight, open-ended sections, with the fibres mainly along their length.
    Calendering: Calendering rolls plastic into flat sheet, not into closed shapes.
    Slip casting: Slip casting shapes ceramics from a slurry, and lays no fibres.
