title: The statement that a passage rules out
exams: [gate]
difficulty: medium
level: multi-step
pools:
  - prompt: |
      Every machine in the old shed runs on diesel. No diesel machine may be operated at night. Some of
      the firm's presses are in the old shed.

      If the passage is true, which one of the following **cannot** be true?
    right: [All of the firm's presses may be operated at night.]
    wrong:
      - text: Some of the firm's presses may be operated at night.
        why: Presses outside the old shed may be electric.
      - text: Some diesel machines are outside the old shed.
        why: The passage does not confine them to it.
      - text: All of the firm's presses run on diesel.
        why: Nothing rules that out.
    solution: The presses in the old shed run on diesel, so they may not be operated at night.
  - prompt: |
      The museum opened before the library but after the station. The theatre opened after the museum. No
      two of them opened in the same year.

      If the passage is true, which one of the following **cannot** be true?
    right: [The theatre opened before the station.]
    wrong:
      - text: The theatre opened before the library.
        why: Both came after the museum, in either order.
      - text: The library was the last of the four to open.
        why: It may have followed the theatre.
      - text: The museum was the second of the four to open.
        why: That must be true.
    solution: The station came before the museum, and the museum before the theatre.
  - prompt: |
      Only members may borrow books. Every member has paid a deposit. Kiran has never paid a deposit,
      though he reads in the library daily.

      If the passage is true, which one of the following **cannot** be true?
    right: [Kiran is allowed to borrow books.]
    wrong:
      - text: Some members never borrow any books.
        why: Members may borrow, but need not.
      - text: Some who have paid a deposit are not members.
        why: A deposit is needed for membership but may not be enough.
      - text: Non-members are allowed to read in the library.
        why: Only borrowing is restricted.
    solution: Without a deposit he is not a member, and only members may borrow.
  - prompt: |
      The plant's output rose in every year from 2016 to 2020. Its workforce fell in each of those years.
      Its profit was highest in 2018.

      If the passage is true, which one of the following **cannot** be true?
    right: [Output per worker was highest in 2018.]
    wrong:
      - text: Profit per worker was highest in 2018.
        why: Profit may have fallen faster than the workforce afterwards.
      - text: The plant made a loss in 2020.
        why: Higher output does not ensure a profit.
      - text: The total wage bill rose in every year.
        why: Fewer workers may each have been paid more.
    solution: With output rising and the workforce falling, output per worker rose every year up to 2020.
