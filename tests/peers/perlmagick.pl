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

# Makes a request from a change to an image, which is read from a file and written to another.
sub job {
    my ($change) = @_;
    return sub {
        my ($input, $output, $quality, @rest) = @_;
        my $image = Image::Magick->new;
        check($image->Read($input));
        $change->($image, @rest);
        check($image->Write(filename => $output, $output =~ /\.png$/ ? () : (quality => $quality)));
    };
}

sub fit {
    my ($image, $method, $width, $height) = @_;
    check($image->$method(geometry => "${width}x$height", $method eq 'Resize' ? (filter => 'Lanczos') : ()));
}

sub blur {
    my ($image, $sigma) = @_;
    check($image->Blur("0x$sigma"));
}

sub chain {
    my ($image, $margin, $percent) = @_;
    check($image->Shave("${margin}x$margin"));
    check($image->Resize(geometry => "$percent%", filter => 'Triangle'));
    check($image->Convolve([(-0.125) x 4, 2, (-0.125) x 4]));
}

my ($photo, $mirror);

sub load {
    my ($file, $size) = @_;
    $photo = Image::Magick->new;
    check($photo->Read($file));
    check($photo->Scale($size));
    $mirror = $photo->Clone;
    check($mirror->Flop);
}

sub value {
    my ($text, $x, $y) = @_;
    if ($text =~ /^\@(.+)/) {
        my $image = Image::Magick->new;
        check($image->Read($1));
        return $image;
    }
    my %place = (x => $x, y => $y, X => $x + 40, Y => $y + 40);
    return $text eq '@' ? $mirror : $text =~ /^\[(.*)\]$/ ? [split /,/, $1] : $text =~ s/\$([xyXY])/$place{$1}/gr;
}

sub many {
    my ($times, $operator, @pairs) = @_;
    my $image = $photo->Clone;
    for my $i (0 .. $times - 1) {
        my @named = map { my ($name, $text) = split /=/, $_, 2; ($name, value($text, $i * 37 % 2600, $i * 91 % 2100)) } @pairs;
        my @results = $image->$operator(@named);
        check($results[0]);
    }
}

# A hundred whole photos are past PerlMagick's default limits, so each is made small as it is read.
sub montage {
    my ($file, $count, $output) = @_;
    my $photos = Image::Magick->new;
    for (1 .. $count) {
        check($photos->Read($file));
        check($photos->[-1]->Thumbnail('200x200'));
    }
    check($photos->Montage(geometry => '200x200+4+4')->Write($output));
}

my %requests = (
    fit     => job(\&fit),
    blur    => job(\&blur),
    chain   => job(\&chain),
    load    => \&load,
    apply   => sub { many(1, @_) },
    many    => \&many,
    montage => \&montage,
);

while (my $line = <STDIN>) {
    chomp $line;
    my ($request, @fields) = split /\t/, $line;
    my $start = time;
    $requests{$request}->(@fields);
    print 1000 * (time - $start), "\n";
}
