title: Analogy between pairs of words
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - {pair: 'Thermometer : Temperature', third: Hygrometer, answer: Humidity, others: [Pressure, Density, Altitude],
        relation: 'an instrument and what it measures',
        reason: 'A thermometer measures temperature, and a hygrometer measures humidity.'}
      - {pair: 'Frugal : Extravagant', third: Candid, answer: Evasive, others: [Truthful, Blunt, Cheerful],
        relation: 'a word and its opposite',
        reason: 'The words are opposites. A candid person is frank; an evasive one avoids a straight answer.'}
      - {pair: 'Ship : Fleet', third: Island, answer: Archipelago, others: [Peninsula, Lagoon, Ocean],
        relation: 'a thing and a group of such things',
        reason: 'A fleet is a group of ships, and an archipelago is a group of islands.'}
      - {pair: 'Drought : Rain', third: Famine, answer: Food, others: [Hunger, Poverty, Disease],
        relation: 'a shortage and what is lacking',
        reason: 'A drought is a severe lack of rain, and a famine is a severe lack of food.'}
      - {pair: 'Chapter : Novel', third: Stanza, answer: Poem, others: [Syllable, Poet, Essay],
        relation: 'a division and the work that it divides',
        reason: 'A novel is divided into chapters, and a poem into stanzas.'}
      - {pair: 'Illegible : Read', third: Inaudible, answer: Hear, others: [Speak, See, Shout],
        relation: 'a quality and the act that it prevents',
        reason: 'What is illegible cannot be read, and what is inaudible cannot be heard.'}
      - {pair: 'Sculptor : Chisel', third: Surgeon, answer: Scalpel, others: [Patient, Hospital, Operation],
        relation: 'a worker and a cutting tool',
        reason: 'The second word is the cutting tool with which the first works.'}
      - {pair: 'Bee : Apiary', third: Bird, answer: Aviary, others: [Flock, Aquarium, Plumage],
        relation: 'a creature and the place where it is kept',
        reason: 'Bees are kept in an apiary, and birds in an aviary.'}
      - {pair: 'Brief : Concise', third: Obstinate, answer: Stubborn, others: [Flexible, Outdated, Talkative],
        relation: 'a word and its synonym',
        reason: 'The words of each pair have nearly the same meaning.'}
      - {pair: 'Prologue : Epilogue', third: Dawn, answer: Dusk, others: [Noon, Sunrise, Morning],
        relation: 'a beginning and the matching end',
        reason: 'A prologue opens a play and an epilogue closes it, as dawn opens the day and dusk closes it.'}
      - {pair: 'Botany : Plants', third: Entomology, answer: Insects, others: [Words, Fossils, Reptiles],
        relation: 'a science and what it studies',
        reason: 'Botany is the study of plants, and entomology of insects. The study of word origins is etymology.'}
      - {pair: 'Cowardly : Courage', third: Callous, answer: Sympathy, others: [Cruelty, Strength, Ambition],
        relation: 'a trait and the quality that it lacks',
        reason: 'A cowardly person lacks courage, and a callous one lacks sympathy.'}
      - {pair: 'Caterpillar : Butterfly', third: Tadpole, answer: Frog, others: [Pond, Fish, Egg],
        relation: 'a young form and its adult',
        reason: 'A caterpillar grows into a butterfly, and a tadpole into a frog.'}
      - {pair: 'Ore : Metal', third: Latex, answer: Rubber, others: [Tree, Plantation, Bark],
        relation: 'a raw material and its product',
        reason: 'Metal is obtained from ore, and rubber from latex.'}
      - {pair: 'Optimist : Hopeful', third: Sceptic, answer: Doubtful, others: [Gullible, Infected, Generous],
        relation: 'a person and that person''s usual attitude',
        reason: 'An optimist is hopeful by nature, and a sceptic is doubtful.'}
      - {pair: 'Expand : Contract', third: Ascend, answer: Descend, others: [Climb, Agree, Soar],
        relation: 'a word and its opposite',
        reason: 'The words of each pair are opposites.'}
      - {pair: 'Choreographer : Dance', third: Architect, answer: Building, others: [Mason, Pencil, Client],
        relation: 'a designer and what is designed',
        reason: 'A choreographer designs a dance, and an architect designs a building.'}
      - {pair: 'Fragile : Break', third: Inflammable, answer: Burn, others: [Bend, Dissolve, Extinguish],
        relation: 'a quality and what it lets happen easily',
        reason: 'What is fragile breaks easily, and what is inflammable burns easily.'}
      - {pair: 'Thirst : Drink', third: Fatigue, answer: Rest, others: [Toil, Yawn, Weakness],
        relation: 'a need and what relieves it',
        reason: 'Drink relieves thirst, and rest relieves fatigue.'}
      - {pair: 'Square : Cube', third: Circle, answer: Sphere, others: [Ellipse, Radius, Arc],
        relation: 'a plane figure and the matching solid',
        reason: 'A cube is the three-dimensional counterpart of a square, as a sphere is of a circle.'}
text: 'Consider the analogy [{{ pair }} :: {{ third }} : ______ ].'
pools:
  - prompt: Which word gives the second pair the same relation as the first?
    right: ['{{ answer }}']
    wrong:
      - text: '{{ others[0] }}'
        why: 'The pair must be {{ relation }}, which "{{ third }} : {{ others[0] }}" is not.'
      - text: '{{ others[1] }}'
        why: 'The pair must be {{ relation }}, which "{{ third }} : {{ others[1] }}" is not.'
      - text: '{{ others[2] }}'
        why: 'The pair must be {{ relation }}, which "{{ third }} : {{ others[2] }}" is not.'
solution: '{{ reason }}'
