"""Ways to say a thing in the language, which more than one hint offers."""

AFTER_A_RUN = (
    "for what must follow a run of 4 days or more, write"
    " 'all(works(e, d - k) for k in range(4)) and not works(e, d + 1) implies ...'"
)
BY_POSITION = "go by position: write 'for i in range(len(LIST))', and LIST[i] for the item"
