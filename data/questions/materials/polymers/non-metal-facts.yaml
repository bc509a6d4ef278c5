title: Facts on plastics, ceramics and composites
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  Which of these is a thermosetting plastic?:
    Bakelite: It is cross-linked, and cannot be remelted.
    Polythene: It softens on heating.
    Polystyrene: It softens on heating.
    Nylon: It melts on heating.
  Natural rubber is vulcanised by heating it with:
    Sulphur: It cross-links the chains.
    Chalk: It is a filler.
    Paraffin wax: It is a protective additive.
    Graphite: It is a lubricant.
  Which plastic has the lowest coefficient of friction?:
    PTFE: Almost nothing sticks to it.
    PVC: Its friction is much higher.
    Epoxy: It is an adhesive.
    Acrylic: It is used for its clarity.
  Why is a plasticiser added to a polymer?:
    To make it more flexible: It lets the chains slide.
    To cross-link it: A hardener does that.
    To colour it: A pigment does that.
    To stiffen it: A reinforcement does that.
  Which polymer is made by condensation?:
    Nylon 66: Water is released as it forms.
    Polythene: It forms by addition.
    Polypropylene: It forms by addition.
    Polystyrene: It forms by addition.
  Which of these is a basic refractory?:
    Magnesite: It resists lime-rich slags.
    Silica: It is acidic.
    Fireclay: It is acidic.
    Graphite: It is neutral.
  Ceramics are generally strongest in:
    Compression: It closes their flaws.
    Tension: It opens their flaws.
    Bending: One face is in tension.
    Torsion: It causes tension at 45°.
  A cermet is a combination of a ceramic and a:
    Metal: The metal binds the hard particles.
    Rubber: That would be a filled elastomer.
    Cement: That would be a concrete.
    Resin: That would be a filled plastic.
  Kevlar is a fibre of:
    Aramid: It is an aromatic polyamide.
    Glass: That is a silicate fibre.
    Carbon: That is made by charring a precursor.
    Boron: That is deposited on a wire.
  Which process suits fibre-reinforced pressure vessels?:
    Filament winding: The fibres follow the main stresses.
    Pultrusion: It makes straight, open-ended sections.
    Calendering: It makes sheet.
    Slip casting: It shapes ceramics.
