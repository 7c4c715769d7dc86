# Figures from Labananda Choudhury and Rajan Sarma, Generation of Model Life Tables for the Major States of India.
# The transcription is model-labelled.
seeds:
  - name: choudhury_sarma_indicators
    description: The e0 that enters each of Tables 1, 2, 7, 8, 9 and 11.
    config:
      column_types:
        dataset: string
        area: string
        residence: string
        period: string
        sex: string
        scenario: string
        e0: double
  - name: choudhury_sarma_settings
    description: The printed curves; India's for Tables 8 and 9; the South Asian family for Tables 1 and 2.
    config:
      column_types:
        dataset: string
        sex: string
        scenario: string
        setting: string
        value: string
  - name: choudhury_sarma_parameters
    description: Kerala's printed q(5), standing in for a curve that is illegible in Table 10.
    config:
      column_types:
        dataset: string
        area: string
        period: string
        method: string
        parameter: string
        age: int
        value: double
