ltag: 1
types:
  names: >
    event activity eating pushing motion rolling causation
    entity animate person inanimate food soup apple tool spoon ball place garden
  constraints:
    - event entity -> -
    - activity -> event, motion -> event, causation -> event
    - eating -> activity, pushing -> activity, rolling -> motion
    - activity motion -> -, causation activity -> -, causation motion -> -

    - animate -> entity, inanimate -> entity, animate inanimate -> -
    - person -> animate
    - food -> inanimate, tool -> inanimate, ball -> inanimate, place -> inanimate
    - soup -> food, apple -> food, spoon -> tool, garden -> place
    - food tool -> -, food ball -> -, food place -> -
    - tool ball -> -, tool place -> -, ball place -> -, soup apple -> -

    # What a type demands of its attributes.
    - activity -> actor:animate
    - eating -> theme:food
    - motion -> mover:entity
    - causation -> cause:activity actor=cause.actor

    # What an attribute demands, wherever it occurs.
    - instrument:+ -> instrument:tool
    - goal:+ -> goal:place
    - mover:place -> -
