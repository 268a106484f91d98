// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller that clocks bytes into a model. Like the Pi's, it ignores
 * word_delay, wants buffers that are safe for DMA, and sleeps through a transfer
 * unless it is very short.
 */

#include <linux/gpio/machine.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>

#include "sim.h"

#define POLLING_LIMIT_NS	30000

struct sim_spi {
	struct sim_device *sim;
	u32 max_transfer;
	bool on_core_clock;
};

static size_t sim_spi_max_transfer_size(struct spi_device *spi)
{
	struct sim_spi *bus = spi_controller_get_devdata(spi->controller);

	return bus->max_transfer;
}

/* As on the older Rockchips, only a GPIO can be an active-high chip select. */
static int sim_spi_refuse_cs_high(struct spi_device *spi)
{
	return !spi_get_csgpiod(spi, 0) && spi->mode & SPI_CS_HIGH ? -EINVAL : 0;
}

static void sim_spi_set_cs(struct spi_device *spi, bool level)
{
	struct sim_spi *bus = spi_controller_get_devdata(spi->controller);
	struct sim_device *sim = bus->sim;

	/* The panel is on the first chip select, unless its own is tied. */
	if (spi_get_chipselect(spi, 0) || !sim->panel.module.selects)
		return;

	spin_lock(&sim->lock);
	if (!(sim->panel.wires.driven & BIT(SIM_CS0)) ||
	    level != !!(sim->panel.wires.host & BIT(SIM_CS0)))
		sim_drive(&sim->panel, SIM_CS0, level, ktime_get());
	spin_unlock(&sim->lock);
}

/* Bytes reach the model whole, so SCLK's idle level matters only to a panel without power. */
static int sim_spi_prepare_message(struct spi_controller *controller, struct spi_message *message)
{
	struct sim_spi *bus = spi_controller_get_devdata(controller);
	struct sim_device *sim = bus->sim;

	if (sim->panel.module.switched) {
		spin_lock(&sim->lock);
		sim_drive(&sim->panel, SIM_SCLK, !!(message->spi->mode & SPI_CPOL), ktime_get());
		spin_unlock(&sim->lock);
	}

	return 0;
}

static const char *sim_spi_misuse(const struct sim_spi *bus, const struct spi_device *spi,
				  const struct spi_transfer *transfer)
{
	if (!sim_dma_safe(transfer->tx_buf))
		return "an SPI buffer was not safe for DMA";
	if (transfer->len > bus->max_transfer)
		return "an SPI transfer was longer than the controller takes";
	if (!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA))
		return "SID changed at the rising edge of SCLK";

	return NULL;
}

static int sim_spi_transfer_one(struct spi_controller *controller, struct spi_device *spi,
				struct spi_transfer *transfer)
{
	struct sim_spi *bus = spi_controller_get_devdata(controller);
	const char *misuse = sim_spi_misuse(bus, spi, transfer);
	u32 bit_ns = DIV_ROUND_UP(NSEC_PER_SEC, transfer->speed_hz);
	struct sim_device *sim = bus->sim;
	const u8 *bytes = transfer->tx_buf;
	unsigned int len = transfer->len, i;
	ktime_t start, end;
	bool fails;

	wait_event(sim->released, !READ_ONCE(sim->held));
	if (bus->on_core_clock)
		bit_ns = sim_core_clock_ns(bit_ns);

	spin_lock(&sim->lock);
	start = ktime_get();
	if (misuse)
		sim_broken(&sim->panel, SIM_RULE_HOST, "%s", misuse);

	/* A transfer that fails gets half way. */
	fails = sim_fails(sim);
	if (fails)
		len /= 2;
	for (i = 0, end = start; i < len; i++, end += 8LL * bit_ns)
		sim_clock_byte(&sim->panel, bytes[i], end, bit_ns);
	spin_unlock(&sim->lock);

	sim_pass_time(end, end - start > POLLING_LIMIT_NS);

	return fails ? -EIO : 0;
}

/* As on a Pi, the first chip select is a GPIO that is described as active low. */
static int sim_spi_register_with_gpio(struct device *dev, struct spi_controller *controller)
{
	struct gpiod_lookup_table *lookup = kzalloc(struct_size(lookup, table, 2), GFP_KERNEL);
	char name[16], chip[64];
	int ret;

	if (!lookup)
		return -ENOMEM;

	snprintf(name, sizeof(name), "spi%d", controller->bus_num);
	snprintf(chip, sizeof(chip), "%s:gpio", dev_name(dev->parent));
	lookup->dev_id = name;
	lookup->table[0] = GPIO_LOOKUP(chip, SIM_CS0, "cs", GPIO_ACTIVE_LOW);

	gpiod_add_lookup_table(lookup);
	ret = devm_spi_register_controller(dev, controller);
	gpiod_remove_lookup_table(lookup);
	kfree(lookup);

	return ret;
}

/* What a bridge's first chip select comes with. It goes with the controller. */
static int sim_spi_add_device(struct device *dev, struct spi_controller *controller)
{
	struct spi_board_info info = { .max_speed_hz = 1000000 };
	const char *name;

	if (device_property_read_string(dev, "spi-device", &name))
		return 0;
	strscpy(info.modalias, name, sizeof(info.modalias));

	return spi_new_device(controller, &info) ? 0 : -ENODEV;
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *controller = devm_spi_alloc_host(dev, sizeof(struct sim_spi));
	struct sim_spi *bus;
	u32 number;
	int ret;

	if (!controller)
		return -ENOMEM;

	bus = spi_controller_get_devdata(controller);
	bus->sim = dev_get_drvdata(dev->parent);
	bus->max_transfer = U16_MAX;
	device_property_read_u32(dev, "max-transfer", &bus->max_transfer);

	ret = sim_core_clock_get(dev);
	if (ret < 0)
		return ret;
	bus->on_core_clock = ret;

	device_set_node(&controller->dev, dev_fwnode(dev));
	controller->bus_num = device_property_read_u32(dev, "spi-bus", &number) ? -1 : number;
	controller->num_chipselect = 2;
	controller->use_gpio_descriptors = true;
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->max_speed_hz = 125000000;
	controller->max_transfer_size = sim_spi_max_transfer_size;
	controller->prepare_message = sim_spi_prepare_message;
	controller->set_cs = sim_spi_set_cs;
	controller->transfer_one = sim_spi_transfer_one;
	device_property_read_u32(dev, "min-speed-hz", &controller->min_speed_hz);
	if (device_property_read_bool(dev, "no-cs-high"))
		controller->setup = sim_spi_refuse_cs_high;

	if (device_property_read_bool(dev, "gpio-select"))
		ret = sim_spi_register_with_gpio(dev, controller);
	else
		ret = devm_spi_register_controller(dev, controller);
	if (ret)
		return ret;

	return sim_spi_add_device(dev, controller);
}

static const struct of_device_id sim_spi_of_match[] = {
	{ .compatible = "glcdfb,sim-spi" },
	{ }
};

struct platform_driver sim_spi_driver = {
	.driver = { .name = "glcd-sim-spi", .of_match_table = sim_spi_of_match },
	.probe = sim_spi_probe,
};

/* Stands for any driver that has a chip select for something other than a panel. */
struct spi_driver sim_sensor_driver = {
	.driver = { .name = "glcd-sim-sensor" },
};
