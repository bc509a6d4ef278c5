title: Analogy between pairs of words
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - {pair: 'Thermometer : Temperature', third: Hygrometer, answer: Humidity, others: [Pressure, Density, Altitude],
        relation: 'an instrument and what it measures',
        reason: 'A thermometer measures temperature, and a hygrometer measures humidity.',
        whys: ['Pressure is measured by a barometer or a manometer, not by a hygrometer.',
          'The density of a liquid is measured by a hydrometer, not by a hygrometer.',
          'Altitude is measured by an altimeter, not by a hygrometer.']}
      - {pair: 'Frugal : Extravagant', third: Candid, answer: Evasive, others: [Truthful, Blunt, Cheerful],
        relation: 'a word and its opposite',
        reason: 'Frugal means careful with money, and extravagant means wasteful. Candid means frank, and evasive means avoiding a direct answer.',
        whys: ['Truthful is a synonym of candid, but the opposite is needed.',
          'Blunt means very direct, so it is close to candid and not its opposite.',
          'Cheerful describes a mood, and is not the opposite of candid.']}
      - {pair: 'Ship : Fleet', third: Island, answer: Archipelago, others: [Peninsula, Lagoon, Ocean],
        relation: 'a thing and a group of such things',
        reason: 'A fleet is a group of ships, and an archipelago is a group of islands.',
        whys: ['A peninsula is land with water on three sides, not a group of islands.',
          'A lagoon is a stretch of shallow water, not a group of islands.',
          'An ocean surrounds islands, but is not a group of them.']}
      - {pair: 'Drought : Rain', third: Famine, answer: Food, others: [Hunger, Poverty, Disease],
        relation: 'a shortage and what is lacking',
        reason: 'A drought is a severe lack of rain, and a famine is a severe lack of food.',
        whys: ['Hunger is the result of a famine, not the thing that is lacking.',
          'Poverty may accompany a famine, but is not the thing that is lacking.',
          'Disease may follow a famine, but is not the thing that is lacking.']}
      - {pair: 'Chapter : Novel', third: Stanza, answer: Poem, others: [Syllable, Poet, Essay],
        relation: 'a division and the work that it divides',
        reason: 'A novel is divided into chapters, and a poem into stanzas.',
        whys: ['A syllable is a small part of a stanza, not the whole work.',
          'A poet is the writer of a stanza, not the work that contains it.',
          'An essay is divided into paragraphs, not stanzas.']}
      - {pair: 'Illegible : Read', third: Inaudible, answer: Hear, others: [Speak, See, Shout],
        relation: 'a quality and the act that it prevents',
        reason: 'What is illegible cannot be read, and what is inaudible cannot be heard.',
        whys: ['Something inaudible may still be spoken; it cannot be heard.',
          'What cannot be seen is invisible, not inaudible.',
          'Shouting makes a sound, but inaudible refers to hearing it.']}
      - {pair: 'Sculptor : Chisel', third: Surgeon, answer: Scalpel, others: [Patient, Hospital, Operation],
        relation: 'a worker and a cutting tool',
        reason: 'A sculptor cuts with a chisel, and a surgeon cuts with a scalpel.',
        whys: ['A patient is the person on whom a surgeon works, not the tool.',
          'A hospital is the place where a surgeon works, not the tool.',
          'An operation is the work that a surgeon does, not the tool.']}
      - {pair: 'Bee : Apiary', third: Bird, answer: Aviary, others: [Flock, Aquarium, Plumage],
        relation: 'a creature and the place where it is kept',
        reason: 'Bees are kept in an apiary, and birds in an aviary.',
        whys: ['A flock is a group of birds, not the place where they are kept.',
          'An aquarium is a place for keeping fish, not birds.',
          'Plumage is the feathers of a bird, not the place where it is kept.']}
      - {pair: 'Brief : Concise', third: Obstinate, answer: Stubborn, others: [Flexible, Outdated, Talkative],
        relation: 'a word and its synonym',
        reason: 'Brief and concise both mean short, and obstinate and stubborn both mean unwilling to yield.',
        whys: ['Flexible is the opposite of obstinate, but a synonym is needed.',
          'Outdated is a synonym of obsolete, not of obstinate.',
          'Talkative means fond of talking, which is unrelated to obstinate.']}
      - {pair: 'Prologue : Epilogue', third: Dawn, answer: Dusk, others: [Noon, Sunrise, Morning],
        relation: 'a beginning and the matching end',
        reason: 'A prologue opens a play and an epilogue closes it, as dawn opens the day and dusk closes it.',
        whys: ['Noon is the middle of the day, not its end.',
          'Sunrise is the beginning of the day, like dawn itself.',
          'Morning is the early part of the day, not its end.']}
      - {pair: 'Botany : Plants', third: Entomology, answer: Insects, others: [Words, Fossils, Reptiles],
        relation: 'a science and what it studies',
        reason: 'Botany is the study of plants, and entomology is the study of insects.',
        whys: ['The study of the origin of words is etymology, not entomology.',
          'The study of fossils is palaeontology, not entomology.',
          'The study of reptiles is herpetology, not entomology.']}
      - {pair: 'Cowardly : Courage', third: Callous, answer: Sympathy, others: [Cruelty, Strength, Ambition],
        relation: 'a trait and the quality that it lacks',
        reason: 'A cowardly person lacks courage, and a callous one lacks sympathy.',
        whys: ['Cruelty is a quality that a callous person shows, not one that is lacking.',
          'Callous means unfeeling, and does not imply a lack of strength.',
          'Callous means unfeeling, and does not imply a lack of ambition.']}
      - {pair: 'Caterpillar : Butterfly', third: Tadpole, answer: Frog, others: [Pond, Fish, Egg],
        relation: 'a young form and its adult',
        reason: 'A caterpillar grows into a butterfly, and a tadpole into a frog.',
        whys: ['A pond is where a tadpole lives, not what it grows into.',
          'A tadpole resembles a fish, but does not grow into one.',
          'An egg is the stage before a tadpole, not the adult stage.']}
      - {pair: 'Ore : Metal', third: Latex, answer: Rubber, others: [Tree, Plantation, Bark],
        relation: 'a raw material and its product',
        reason: 'Metal is obtained from ore, and rubber from latex.',
        whys: ['A tree is the source of latex, not its product.',
          'A plantation is where latex is collected, not its product.',
          'Bark is cut to obtain latex, and is not made from it.']}
      - {pair: 'Optimist : Hopeful', third: Sceptic, answer: Doubtful, others: [Gullible, Infected, Generous],
        relation: 'a person and that person''s usual attitude',
        reason: 'An optimist is hopeful by nature, and a sceptic is doubtful.',
        whys: ['Gullible means too ready to believe, which is the opposite of a sceptic.',
          'Infected is the meaning of septic, not of sceptic.',
          'Generous means willing to give, which is unrelated to being a sceptic.']}
      - {pair: 'Expand : Contract', third: Ascend, answer: Descend, others: [Climb, Agree, Soar],
        relation: 'a word and its opposite',
        reason: 'To expand is to grow and to contract is to shrink. To ascend is to go up and to descend is to go down.',
        whys: ['Climb is a synonym of ascend, but the opposite is needed.',
          'Agree is the meaning of assent, and is unrelated to ascend.',
          'Soar means to rise high, so it is close to ascend and not its opposite.']}
      - {pair: 'Choreographer : Dance', third: Architect, answer: Building, others: [Mason, Pencil, Client],
        relation: 'a designer and what is designed',
        reason: 'A choreographer designs a dance, and an architect designs a building.',
        whys: ['A mason builds from the design, and is not the thing designed.',
          'A pencil is a tool of the architect, not the thing designed.',
          'A client is the person served, not the thing designed.']}
      - {pair: 'Fragile : Break', third: Inflammable, answer: Burn, others: [Bend, Dissolve, Extinguish],
        relation: 'a quality and what it lets happen easily',
        reason: 'What is fragile breaks easily, and what is inflammable burns easily.',
        whys: ['What bends easily is flexible, not inflammable.',
          'What dissolves easily is soluble, not inflammable.',
          'To extinguish is to put out a fire, but inflammable things catch fire easily.']}
      - {pair: 'Thirst : Drink', third: Fatigue, answer: Rest, others: [Toil, Yawn, Weakness],
        relation: 'a need and what relieves it',
        reason: 'Drink relieves thirst, and rest relieves fatigue.',
        whys: ['Toil causes fatigue, and does not relieve it.',
          'A yawn is a sign of fatigue, not its remedy.',
          'Weakness is an effect of fatigue, not its remedy.']}
      - {pair: 'Square : Cube', third: Circle, answer: Sphere, others: [Ellipse, Radius, Arc],
        relation: 'a plane figure and the matching solid',
        reason: 'A cube is the three-dimensional counterpart of a square, as a sphere is of a circle.',
        whys: ['An ellipse is another plane figure, not a solid.',
          'A radius is a line in a circle, not a solid.',
          'An arc is a part of a circle, not a solid.']}
text: |
  Consider the following analogy.

  {{ pair }} :: {{ third }} : ______
pools:
  - prompt: Which one of the following words best completes the analogy?
    right: ['{{ answer }}']
    wrong:
      - text: '{{ others[0] }}'
        why: '{{ whys[0] }}'
      - text: '{{ others[1] }}'
        why: '{{ whys[1] }}'
      - text: '{{ others[2] }}'
        why: '{{ whys[2] }}'
solution: 'The first pair consists of {{ relation }}. {{ reason }} So the second pair is {{ third }} :
  {{ answer }}.'
