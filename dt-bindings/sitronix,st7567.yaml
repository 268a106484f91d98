# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sitronix,st7567.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7567 graphic LCD

maintainers:
  - The glcdfb project <glcdfb@example.org>

description:
  On 4-wire SPI, or as an ST7567S on I2C, where it has no D/C pin.

properties:
  compatible:
    oneOf:
      - const: sitronix,st7567
      - minItems: 1
        items:
          # "make presets" writes this list.
          - enum:
              - sitronix,st7567-122x32
              - sitronix,st7567-12864-i2c
              - sitronix,st7567-64x32
              - sitronix,st7567-96x65
              - sitronix,st7567-enh-dg128064
              - sitronix,st7567-enh-dg128064i
              - sitronix,st7567-erc12864
              - sitronix,st7567-erc13232
              - sitronix,st7567-hem6432
              - sitronix,st7567-jlx12864
              - sitronix,st7567-lw12832
              - sitronix,st7567-os12864
              - sitronix,st7567-pi-132x64
              - sitronix,st7567-yxd12832
          - const: sitronix,st7567

  sitronix,booster-ratio:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The booster has only these two steps.
    enum: [0, 4, 5]

  panel-timing:
    type: object
    additionalProperties: true
    description:
      As in mainline's binding. Only hactive and vactive are read. A node that has this
      gets the bias, voltage and direction that mainline's driver gives, unless it also
      has one of glcdfb's own properties for the size, the voltage or the glass.
    required: [hactive, vactive]

  width-mm:
    description: With panel-timing, the width of the glass.

  height-mm:
    description: With panel-timing, the height of the glass.

  sitronix,inverted:
    type: boolean
    description: With panel-timing, the same as invert.

dependencies:
  width-mm: [panel-timing]
  height-mm: [panel-timing]
  sitronix,inverted: [panel-timing]

required:
  - compatible
  - reg

allOf:
  - $ref: st7565-common.yaml#

  - if:
      required: [spi-max-frequency]
    then:
      required: [dc-gpios]
    else:
      properties:
        reg:
          items:
            - minimum: 0x3c
              maximum: 0x3f
        dc-gpios: false

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7567-jlx12864", "sitronix,st7567";
            reg = <0>;
            spi-max-frequency = <10000000>;
            dc-gpios = <&gpio 24 0>;
            reset-gpios = <&gpio 25 1>;
        };
    };

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3f {
            compatible = "sitronix,st7567";
            reg = <0x3f>;
            sitronix,com-reverse = <1>;
        };

        display@3c {
            compatible = "sitronix,st7567";
            reg = <0x3c>;
            width-mm = <37>;
            height-mm = <14>;
            sitronix,inverted;

            panel-timing {
                hactive = <128>;
                vactive = <32>;
            };
        };
    };
