title: Putting sentences in order
exams: [gate]
difficulty: medium
level: direct
givens:
  item:
    rows:
      - sentences:
          - A farmer noticed that one corner of his field stayed green all summer.
          - Curious about this patch, he dug there and struck a spring.
          - He then cut a channel from the spring to the rest of the field.
          - Thanks to that channel, the whole field now stays green.
        links: '"This patch" needs the green corner, "the spring" needs its discovery, and "that channel" needs the cutting of it.'
      - sentences:
          - Early bridges in the valley were made of timber.
          - This material rotted quickly, so builders turned to iron.
          - The metal, in its turn, was found to rust in the damp air.
          - Both problems were finally avoided by building in stone.
        links: '"This material" is timber, "the metal" is iron, and "both problems" are the rot and the rust.'
      - sentences:
          - The library once closed at five every evening.
          - Students complained about this early closing in a petition.
          - In reply to it, the principal allowed a month's trial of longer hours.
          - The trial proved so popular that the change was made permanent.
        links: The closing time leads to the petition, the petition to the trial, and the trial to the lasting change.
      - sentences:
          - The sun warms the sea and turns some of its water into vapour.
          - This vapour rises and cools into tiny droplets.
          - The droplets merge until they are heavy enough to fall as rain.
          - Rivers carry that rain back to where it began.
        links: '"This vapour", "the droplets" and "that rain" each point to the sentence that first names them.'
      - sentences:
          - There are two common ways to prepare for an examination.
          - The first is to study a little every day, and the second is to cram.
          - The latter may seem to save time, but it has a serious drawback.
          - That drawback shows within weeks, when what was learnt in haste is forgotten.
        links: The two ways are announced and then named; "the latter" is cramming, and its drawback is mentioned before it is explained.
      - sentences:
          - A driver heard a faint knocking in the engine of her bus.
          - She reported the noise to a mechanic at the depot.
          - He traced it to a worn bearing and ordered a new one.
          - When the part arrived, he fitted it and the knocking stopped.
        links: '"The noise" is the knocking, "he" is the mechanic, and "the part" is the bearing that he ordered.'
      - sentences:
          - The city widened its main road to ease congestion.
          - At first, the extra lanes did make journeys quicker.
          - These quicker journeys, however, tempted more people to drive.
          - With so many new drivers, the road was soon as crowded as before.
        links: '"The extra lanes" come from the widening, "these quicker journeys" from the lanes, and the "new drivers" from the quicker journeys.'
      - sentences:
          - Sailors once brought cats to a remote island.
          - These animals bred quickly and began to hunt the native birds.
          - As the birds dwindled, the insects that they had fed on multiplied.
          - The resulting swarms ruined the islanders' crops.
        links: '"These animals" are the cats; their hunting thins the birds, which lets the insects multiply into "the resulting swarms".'
      - sentences:
          - Workers digging a well came upon a sealed clay pot.
          - Inside it they found a bundle of copper plates.
          - These plates were covered in a script that none of them could read.
          - A historian later identified that script as an early form of Kannada.
        links: '"It" is the pot, "these plates" were found in it, and "that script" is the one on the plates.'
      - sentences:
          - A bakery used to throw away its unsold bread each night.
          - Troubled by this waste, one of the bakers made a suggestion.
          - Her idea was to give the loaves to a nearby shelter.
          - That shelter now serves them at breakfast every day.
        links: '"This waste" is the bread thrown away, "her idea" is the baker''s suggestion, and "that shelter" is named in the idea.'
      - sentences:
          - Ripe cotton is first picked from the plant.
          - The picked cotton goes to a gin, which separates the fibre from the seeds.
          - This cleaned fibre is then spun into yarn.
          - Finally, the yarn is woven into cloth.
        links: 'Each step works on the product of the one before: picked cotton, cleaned fibre and then yarn.'
      - sentences:
          - A new footbridge began to sway on the day it opened.
          - Alarmed by the movement, the council called in a team of engineers.
          - These experts recommended fitting dampers under the deck.
          - Once those devices were in place, the swaying ceased.
        links: '"The movement" is the swaying, "these experts" are the engineers, and "those devices" are the dampers.'
      - sentences:
          - Many people believe that bats are blind.
          - This belief is mistaken, for the animals can see.
          - Besides sight, many of them have a second way of finding their prey.
          - It consists of making shrill calls and listening for the echoes.
        links: The belief is stated and then corrected; "besides sight" refers back to the correction, and "it" is the second way.
      - sentences:
          - A student sent her first story to a magazine.
          - Its editor rejected the piece but enclosed a page of advice.
          - Following those hints, she wrote a much shorter version.
          - This second attempt was accepted within a week.
        links: '"Its editor" needs the magazine, "those hints" are the advice, and "this second attempt" is the shorter version.'
      - sentences:
          - A hill above a village was stripped of its trees.
          - Without their roots to hold it, the soil washed into a stream.
          - That stream carried the mud down to a reservoir.
          - So much of it settled there that the reservoir lost half its capacity.
        links: '"Their roots" are those of the trees, "that stream" received the soil, and "there" is the reservoir.'
      - sentences:
          - A trader had two sons and could leave his shop to only one.
          - To choose between them, he gave each a coin with which to fill a room.
          - The elder spent his on straw, which covered only the floor.
          - The younger, by contrast, bought a lamp and filled the room with light.
        links: '"Them" means the sons, "his" is the elder''s coin, and "by contrast" sets the younger against the elder.'
  labels: {of: [P, Q, R, S], length: 4, distinct: true}
let:
  printed: '[index(labels, ''P''), index(labels, ''Q''), index(labels, ''R''), index(labels, ''S'')]'
  listed: '[sentences[printed[0]], sentences[printed[1]], sentences[printed[2]], sentences[printed[3]]]'
require: ['labels[0] != ''P'' or labels[1] != ''Q''']
text: |
  Four sentences of a paragraph are given in a jumbled order.

  P. {{ listed[0] }}

  Q. {{ listed[1] }}

  R. {{ listed[2] }}

  S. {{ listed[3] }}
pools:
  - prompt: Which one of the following sequences forms the most coherent paragraph?
    right: ['{{ labels[0] }}, {{ labels[1] }}, {{ labels[2] }}, {{ labels[3] }}']
    wrong:
      - text: '{{ labels[0] }}, {{ labels[2] }}, {{ labels[1] }}, {{ labels[3] }}'
        why: Sentence {{ labels[2] }} refers back to {{ labels[1] }}, so it cannot come before it.
      - text: '{{ labels[0] }}, {{ labels[3] }}, {{ labels[1] }}, {{ labels[2] }}'
        why: Sentence {{ labels[3] }} refers back to {{ labels[2] }}, so it cannot come before it.
      - text: '{{ labels[0] }}, {{ labels[1] }}, {{ labels[3] }}, {{ labels[2] }}'
        why: Sentence {{ labels[3] }} refers back to {{ labels[2] }}, so it cannot come before it.
      - text: '{{ labels[1] }}, {{ labels[0] }}, {{ labels[3] }}, {{ labels[2] }}'
        why: Sentence {{ labels[1] }} refers back to {{ labels[0] }}, so it cannot come before it.
      - text: '{{ labels[1] }}, {{ labels[2] }}, {{ labels[0] }}, {{ labels[3] }}'
        why: Sentence {{ labels[1] }} refers back to {{ labels[0] }}, so it cannot come before it.
      - text: '{{ labels[2] }}, {{ labels[0] }}, {{ labels[1] }}, {{ labels[3] }}'
        why: Sentence {{ labels[2] }} refers back to {{ labels[1] }}, so it cannot come before it.
      - text: '{{ labels[2] }}, {{ labels[3] }}, {{ labels[1] }}, {{ labels[0] }}'
        why: Sentence {{ labels[2] }} refers back to {{ labels[1] }}, so it cannot come before it.
solution: |
  The opening sentence must not refer to anything earlier, and each later sentence must refer back to the one
  before it. {{ links }} The sentences therefore run as follows.

  {% for label in labels %}- {{ label }}: {{ sentences[loop.index0] }}
  {% endfor %}
  The correct sequence is {{ labels[0] }}, {{ labels[1] }}, {{ labels[2] }}, {{ labels[3] }}.
