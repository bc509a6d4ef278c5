title: The code for a word from three coded phrases
exams: [gate]
difficulty: easy
level: direct
givens:
  n: {of: [ka, mo, ti, ru, pe, zo], length: 6, distinct: true}
  w: {of: [[red, pumps, run, old, fast, belts], [tall, trees, grow, young, slowly, plants], [big, ships, move, small, quietly,
        boats]], exact: true}
text: |
  In a certain code language, each word is replaced by a code word of its own, and the code words may be
  written in any order.

  - "{{ w[0] }} {{ w[1] }} {{ w[2] }}" is written as "{{ n[2] }} {{ n[0] }} {{ n[1] }}".
  - "{{ w[3] }} {{ w[1] }} {{ w[2] }} {{ w[4] }}" is written as "{{ n[1] }} {{ n[4] }} {{ n[3] }} {{ n[2] }}".
  - "{{ w[5] }} {{ w[2] }} {{ w[4] }}" is written as "{{ n[4] }} {{ n[2] }} {{ n[5] }}".
pools:
  - prompt: The code for "{{ w[1] }}" is
    right:
      - text: '{{ n[1] }}'
    wrong:
      - text: '{{ n[2] }}'
        why: That is in all three lines, so it stands for "{{ w[2] }}".
      - text: '{{ n[0] }}'
        why: That is only in the first line, so it stands for "{{ w[0] }}".
      - text: '{{ n[4] }}'
        why: That is in the last two lines only, so it stands for "{{ w[4] }}".
      - text: '{{ n[3] }}'
        why: That is only in the second line, so it stands for "{{ w[3] }}".
solution: |
  Words common to two phrases must have the codes common to those phrases.

  1. The only word in all three phrases is "{{ w[2] }}", and the only code in all three is "{{ n[2] }}". So
  "{{ w[2] }}" is "{{ n[2] }}".
  2. The first two phrases share the words "{{ w[1] }}" and "{{ w[2] }}", and the codes "{{ n[1] }}" and
  "{{ n[2] }}".

  Removing the pair already known, the code for "{{ w[1] }}" is "{{ n[1] }}".
