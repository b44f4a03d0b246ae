format: 1

holds:
  summary: >-
    On the values that we assumed, omnivory makes the food chain chaotic and strong switching makes it stable, as the
    abstract says.
  rests_on: {omnivory-chaos: reproduced, switching-stabilises: reproduced}
