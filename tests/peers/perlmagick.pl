# PerlMagick as a contender in the benchmark: see Contender.java for the protocol.
use strict;
use warnings;
use Image::Magick;
use Time::HiRes qw(time);

$| = 1;

sub check {
    my ($status) = @_;
    die "$status\n" if !ref $status && defined $status && $status =~ /^Exception 4/;
}

sub fit {
    my ($method, $input, $output, $width, $height, $quality) = @_;
    my $image = Image::Magick->new;
    check($image->Read($input));
    check($image->$method(geometry => "${width}x$height", $method eq 'Resize' ? (filter => 'Lanczos') : ()));
    check($image->Write(filename => $output, $output =~ /\.png$/ ? () : (quality => $quality)));
}

while (my $line = <STDIN>) {
    chomp $line;
    my $start = time;
    fit(split /\t/, $line);
    print 1000 * (time - $start), "\n";
}
