# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/samsung,ks0108.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung KS0108 graphic LCD

maintainers:
  - The glcdfb project <glcdfb@example.org>

description:
  One to four chips of 64x64 dots, in one row or two, on a 6800 bus.

properties:
  compatible:
    oneOf:
      - const: samsung,ks0108
      - minItems: 1
        items:
          # "make tables" writes the compatibles of the ks0108.
          - enum:
              - newhaven,nhd-12864wg-btmi
          # End of what "make tables" writes.
          - const: samsung,ks0108

  reg:
    maxItems: 1

  data-gpios:
    minItems: 8

  enable-gpios:
    maxItems: 1

  # "make tables" writes the properties of the ks0108.
  width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      Dots across the glass, before any rotation.
    enum: [64, 128, 192, 256]
    default: 128

  height:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: >
      Dots down the glass, before any rotation: up to 64, or 128 for two rows of
      chips.
    minimum: 8
    maximum: 128
    default: 64

  busy-time-ns:
    description: >
      The least time between two bytes to the same chip. Raise it if the panel
      misses bytes.
    minimum: 1000
    maximum: 1000000
    default: 12000
  # End of what "make tables" writes.

  samsung,chip-select-codes:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      For each chip in turn, a mask of the cs-gpios that are asserted to
      select it. Without this, each chip has a line of its own.
    minItems: 1
    maxItems: 4
    items:
      maximum: 15

dependencies:
  reg: [expander]

required:
  - compatible
  - enable-gpios

allOf:
  - $ref: glcd-common.yaml#

  - properties:
      height:
        anyOf:
          - maximum: 64
          - const: 128

  - if:
      required: [height]
      properties:
        height:
          const: 128
    then:
      properties:
        width:
          enum: [64, 128]

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "samsung,ks0108";
        data-gpios = <&gpio 20 0>, <&gpio 21 0>, <&gpio 22 0>, <&gpio 23 0>,
                     <&gpio 24 0>, <&gpio 25 0>, <&gpio 26 0>, <&gpio 27 0>;
        dc-gpios = <&gpio 17 0>;
        enable-gpios = <&gpio 16 0>;
        cs-gpios = <&gpio 5 0>, <&gpio 6 0>;
        samsung,chip-select-codes = <0 1 2>;
        width = <192>;
    };
