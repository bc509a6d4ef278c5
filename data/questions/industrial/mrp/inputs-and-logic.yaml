title: Inputs and logic of material requirements planning
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
family: net-requirement
text: A factory that assembles gearboxes uses material requirements planning (MRP).
statements:
  about: MRP
  right:
    - {text: The master production schedule is one of its inputs., why: 'The master schedule states which end items are needed and when, and MRP derives the component requirements from it.', tag: schedule}
    - {text: It is meant for items whose demand depends on that of a parent item., why: The demand for components is calculated from that for the end product., tag: dependent}
    - {text: The bill of materials tells how many of each component go into its parent., why: 'The bill of materials records the product structure, with the quantity of each component per parent.', tag: bill}
    - {text: A planned order is released one lead time before it is needed., why: 'The release is offset by the lead time, so that the order arrives just when it is needed.', tag: offset}
    - {text: Stock on hand and scheduled receipts reduce the net requirement., why: The net requirement is the gross requirement minus the stock on hand and the scheduled receipts., tag: net}
    - {text: Lot-for-lot ordering makes each order equal to the net requirement of its period., why: 'Under lot-for-lot ordering nothing is ordered for later periods, so no stock is carried forward.', tag: lot}
    - {text: In its basic form it does not check the capacity of the work centres., why: Basic MRP assumes unlimited capacity; capacity requirements planning checks the loads afterwards., tag: capacity}
  wrong:
    - {text: The master production schedule is one of its outputs., why: The master schedule is an input; the outputs are planned orders and rescheduling notices., tag: schedule}
    - {text: It forecasts the demand for each component from that component's past usage., why: It calculates that demand from the master schedule and the bill of materials., tag: dependent}
    - {text: The bill of materials records the stock on hand of each component., why: Stock on hand is kept in the inventory records; the bill of materials gives the product structure., tag: bill}
    - {text: A planned order is released one lead time after it is needed., why: 'It is released one lead time earlier, so as to arrive in time.', tag: offset}
    - {text: The net requirement is the gross requirement plus the stock on hand., why: 'Stock on hand is subtracted, not added.', tag: net}
    - {text: Lot-for-lot ordering places orders of the same fixed size in each period., why: Each order matches the net requirement of its own period., tag: lot}
    - {text: It is a pull system in which kanban cards authorise production., why: That describes just-in-time production; MRP pushes orders to a plan., tag: push}
