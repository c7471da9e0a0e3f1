// A logo as large as fits its room, on a page of its own size, to become a PNG.
#set page(width: auto, height: auto, margin: 0pt, fill: none)
#context {
  let (width, height) = (sys.inputs.width, sys.inputs.height).map(mm => float(mm) * 1mm)
  let logo = image.with(bytes(sys.inputs.svg), format: "svg")
  if measure(logo(height: height)).width > width { logo(width: width) } else { logo(height: height) }
}
