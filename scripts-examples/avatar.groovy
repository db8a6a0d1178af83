// Cuts a square avatar out of any photo, in PerlMagick's style: each call returns a status.
//   ./polymagick run scripts-examples/avatar.groovy [INPUT [OUTPUT]]
void check(Status status) {
    if (status) {
        System.err.println status
    }
    if (status.error) {
        System.exit(1)
    }
}

Magick image = new Magick()
check image.Read(args.length > 0 ? args[0] : 'logo:')
check image.Thumbnail('256x256^')
check image.Extent(geometry: '256x256', gravity: 'Center')
check image.Border(geometry: '4x4', bordercolor: 'white')
check image.Write(args.length > 1 ? args[1] : 'avatar.png')
