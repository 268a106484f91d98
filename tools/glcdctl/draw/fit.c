// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns a decoded picture upright, and scales it to its box.
 */

#include "draw.h"

/* What is done to a picture, in this order, for each of EXIF's orientations. */
static const struct turn {
	bool mirror_x, mirror_y, transpose;
} turns[] = {
	[2] = { .mirror_x = true },
	[3] = { .mirror_x = true, .mirror_y = true },
	[4] = { .mirror_y = true },
	[5] = { .transpose = true },
	[6] = { .mirror_y = true, .transpose = true },
	[7] = { .mirror_x = true, .mirror_y = true, .transpose = true },
	[8] = { .mirror_x = true, .transpose = true },
};

struct grid {
	u32 columns, rows;
	u8 *levels;
};

/* Where a picture of this size, before it is turned, goes within its box. */
struct box fit_in_box(const struct picture *picture, u32 width, u32 height)
{
	bool transpose = turns[picture->orientation].transpose;
	u32 across = transpose ? height : width, down = transpose ? width : height;
	struct box box = picture->box, fitted = box;

	if (across * box.height > down * box.width)
		fitted.height = MAX(1, (down * box.width + across / 2) / across);
	else
		fitted.width = MAX(1, (across * box.height + down / 2) / down);
	fitted.x = (box.width - fitted.width) / 2;
	fitted.y = (box.height - fitted.height) / 2;

	return fitted;
}

/* How many of the @pixels along a side went into one of its @cells. */
static u32 pixels_in(u32 cell, u32 cells, u32 pixels)
{
	return DIV_ROUND_UP((cell + 1) * pixels, cells) - DIV_ROUND_UP(cell * pixels, cells);
}

static struct grid upright_cells(const struct picture *picture)
{
	const struct turn *turn = &turns[picture->orientation];
	u32 columns = picture->columns, rows = picture->rows, x, y;
	struct grid grid = {
		.columns = turn->transpose ? rows : columns,
		.rows = turn->transpose ? columns : rows,
		.levels = allocate(columns, rows),
	};

	for (y = 0; y < rows; y++) {
		u32 height = pixels_in(y, rows, picture->height);
		u32 to_y = turn->mirror_y ? rows - 1 - y : y;

		for (x = 0; x < columns; x++) {
			u32 count = height * pixels_in(x, columns, picture->width);
			u32 to_x = turn->mirror_x ? columns - 1 - x : x;

			grid.levels[turn->transpose ? to_x * rows + to_y : to_y * columns + to_x] =
				(picture->sums[y * columns + x] + count / 2) / count;
		}
	}

	return grid;
}

/* Makes the darkest cell black and the brightest white, unless all are alike. */
static void stretch(struct grid grid)
{
	u32 count = grid.columns * grid.rows, darkest = 0xff, brightest = 0, i;

	for (i = 0; i < count; i++) {
		darkest = MIN(darkest, grid.levels[i]);
		brightest = MAX(brightest, grid.levels[i]);
	}
	for (i = 0; i < count && darkest < brightest; i++)
		grid.levels[i] = (grid.levels[i] - darkest) * 255 / (brightest - darkest);
}

/*
 * One of @dots that share a line of @cells. It has the mean of those that it covers. If cells
 * are the larger it has the one at its centre, which keeps an icon's edges sharp.
 */
static u8 sample(const u8 *line, u32 cells, u32 dot, u32 dots)
{
	/* In units that make a cell @dots long, and a dot @cells long. */
	u32 start = dot * cells, end = start + cells, sum = 0, i;

	if (cells <= dots)
		return line[(start + cells / 2) / dots];

	for (i = start / dots; i * dots < end; i++)
		sum += line[i] * (MIN(end, (i + 1) * dots) - MAX(start, i * dots));

	return (sum + cells / 2) / cells;
}

/* Scales each row to @dots, and makes a column of it. Twice, that scales both ways. */
static struct grid scale_and_transpose(struct grid from, u32 dots)
{
	struct grid to = { from.rows, dots, allocate(from.rows, dots) };
	u32 row, dot;

	for (row = 0; row < from.rows; row++)
		for (dot = 0; dot < dots; dot++)
			to.levels[dot * from.rows + row] =
				sample(&from.levels[row * from.columns], from.columns, dot, dots);

	return to;
}

/* A level for each dot of the box. */
u8 *picture_fit(const struct picture *picture)
{
	struct box fitted = fit_in_box(picture, picture->width, picture->height);
	struct grid grid = upright_cells(picture);
	u32 width = picture->box.width, y;
	u8 *levels = allocate(width, picture->box.height);

	if (picture->one_bit)
		stretch(grid);
	grid = scale_and_transpose(scale_and_transpose(grid, fitted.width), fitted.height);

	memset(levels, picture->background, width * picture->box.height);
	for (y = 0; y < grid.rows; y++)
		memcpy(&levels[(fitted.y + y) * width + fitted.x], &grid.levels[y * grid.columns],
		       grid.columns);

	return levels;
}
