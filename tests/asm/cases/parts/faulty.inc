	inner undefined
