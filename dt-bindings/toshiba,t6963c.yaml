# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/toshiba,t6963c.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Toshiba T6963C graphic LCD

maintainers:
  - The glcdfb project <glcdfb@example.org>

description:
  A single-scan module on an 8080 bus.

properties:
  compatible:
    oneOf:
      - enum:
          - toshiba,t6963c
          - newhaven,nhd-160128wg-btmi
      - items:
          - enum:
              - newhaven,nhd-160128wg-btmi
          - const: toshiba,t6963c

  data-gpios:
    minItems: 8

  cs-gpios:
    maxItems: 1

  width:
    minimum: 16
    maximum: 240
    default: 160

  height:
    minimum: 16
    maximum: 128
    multipleOf: 8
    default: 128

  busy-time-ns:
    description:
      The machine cycle. The default suits the slowest oscillator for the height.
    minimum: 1000
    maximum: 1000000

  toshiba,dots-per-byte:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: 8 if the FS pin is low, and 6 if it is high.
    enum: [6, 8]
    default: 8

  toshiba,ram-size:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Bytes of display RAM.
    enum: [2048, 4096, 8192, 16384, 32768, 65536]
    default: 8192

required:
  - compatible
  - wr-gpios

allOf:
  - $ref: glcd-common.yaml#

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "toshiba,t6963c";
        data-gpios = <&gpio 20 0>, <&gpio 21 0>, <&gpio 22 0>, <&gpio 23 0>,
                     <&gpio 24 0>, <&gpio 25 0>, <&gpio 26 0>, <&gpio 27 0>;
        dc-gpios = <&gpio 17 0>;
        wr-gpios = <&gpio 5 1>;
        cs-gpios = <&gpio 4 1>;
        width = <240>;
        toshiba,dots-per-byte = <6>;
    };
