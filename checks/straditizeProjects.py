"""Prints, as JSON, the table that a straditize project holds, read by xarray and worked out by straditize's rules."""

import json
import sys

import xarray as xr


def translate(translation, pixel):
    (first, last), (low, high) = translation
    return float(low + (pixel - first) * (high - low) / (last - first))


with xr.open_dataset(sys.argv[1]) as project:
    project.load()
    (top, _), (left, _) = project.data_lims.values
    starts = left + project.column_starts.values
    readers = project.col_map.values
    scales = project.xaxis_translation.values

    def value(column, length):
        if length == -9999:
            return "present"
        scale = scales[readers[column]]
        marked = max(start for start in starts[readers == readers[column]] if start <= scale[0].mean())
        return translate(scale, marked + length)

    rows = [
        [translate(project.yaxis_translation.values, top + row), *(value(*cell) for cell in enumerate(lengths))]
        for row, lengths in zip(project["sample"].values, project.samples.values)
    ]
    headings = [project.attrs["Y-axis name"], *map(str, project.colname.values)]
    dimensions = {name: variable.dims for name, variable in project.variables.items()}
    json.dump({"headings": headings, "rows": rows, "dimensions": dimensions}, sys.stdout)
